%% Erlang's asn1, with records and without the wrapper that catches errors, which is its fastest form.
-module(timed).
-export([main/1]).

main([Operation]) ->
    Messages = [checked(Line) || Line <- lines()],
    Work = case Operation of
        "decode" -> fun({Type, Octets, _}) -> ?SPEC:decode(Type, Octets) end;
        "encode" -> fun({Type, _, Value}) -> ?SPEC:encode(Type, Value) end
    end,
    [_WarmUp | Samples] = [sample(Work, Messages, erlang:monotonic_time(nanosecond), 1) || _ <- lists:seq(0, 25)],
    [io:format("~f~n", [Sample]) || Sample <- Samples],
    halt().

lines() ->
    case io:get_line("") of
        eof -> [];
        Line -> [string:trim(Line) | lines()]
    end.

checked(Line) ->
    [Name, Hex] = string:split(Line, "\t"),
    Type = list_to_atom(Name),
    Octets = binary:decode_hex(list_to_binary(Hex)),
    Value = ?SPEC:decode(Type, Octets),
    case ?SPEC:encode(Type, Value) of
        Octets -> {Type, Octets, Value};
        _ -> io:format(standard_error, "Erlang encodes other bytes for ~s~n", [Line]), halt(1)
    end.

%% Nanoseconds a message, over a tenth of a second.
sample(Work, Messages, Start, Passes) ->
    lists:foreach(Work, Messages),
    case erlang:monotonic_time(nanosecond) - Start of
        Elapsed when Elapsed < 100000000 -> sample(Work, Messages, Start, Passes + 1);
        Elapsed -> Elapsed / (Passes * length(Messages))
    end.
