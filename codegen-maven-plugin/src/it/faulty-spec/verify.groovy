def log = new File(basedir, 'build.log').text
assert log.contains("faulty.asn:2:23: error: the range is empty")
assert log.contains("faulty.asn:3:30: error: unknown type 'Identiy'; did you mean 'Identity'?")
assert !log.contains('at dev.aircodec')
assert !new File(basedir, 'target/generated-sources').exists()
