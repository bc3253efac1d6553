-- Default messages, to send.
identityRequest L3-Downlink ::= IDENTITY-REQUEST : { Identity-type { Type IMSI } }

setup(ti := 0) L3-Downlink ::= SETUP : {
    TI-value ti,
    Calling-party-number { Digits "5551234" } }

anonymousSetup modifies setup(3) ::= SETUP : { Calling-party-number OMIT }

clearing(ti, cause := normal-call-clearing) L3-Downlink ::= DISCONNECT : { TI-value ti, Cause { Value cause } }

-- Expected answers, to match.
identity(imsi) L3-Uplink ::= IDENTITY-RESPONSE : { Send-sequence-number ?, Mobile-identity IMSI : imsi }

confirmed(ti) L3-Uplink ::= CALL-CONFIRMED : {
    TI-flag TRUE,
    TI-value ti,
    Bearer-capability-1 { Speech-versions { *, { Version (full-rate-2, full-rate-3) }, * }, ... },
    Supported-codecs * }

release L3-Uplink ::= RELEASE : { Cause ({ Value (16..31) }, OMIT), ... }
