def log = new File(basedir, 'build.log').text
assert log.contains('Running com.example.rrc.DlDcchMessagePropertiesTest')
assert log.contains('Running com.example.RealMessageTest')
assert log =~ /Tests run: [1-9]\d*, Failures: 0, Errors: 0, Skipped: 0/
