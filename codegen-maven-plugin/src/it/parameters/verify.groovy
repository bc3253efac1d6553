def log = new File(basedir, 'build.log').text
assert log.contains('aircodec:generate-tests') && log.contains('aircodec.strict')
assert log.contains("the executions 'rrc' and 'other' both generate the package rrc")
assert log.contains("slip.asn:2:21: warning: unknown module 'Absent'")
assert log.contains("slip.asn:2:21: error: unknown module 'Absent'")
assert log.contains("needs Java 17, and the compiler's release is 11")
assert log =~ /the build is offline.*put it at .*38331-i40.zip/
assert log.contains("and aircodec-runtime is 0.0.7; give the two the same version")
def output = new File(basedir, 'target/generated-sources/aircodec')
assert output.listFiles().findAll { it.list() }*.name.sort() == ['lpp', 'renamed', 'typed']
