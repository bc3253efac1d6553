def log = new File(basedir, 'build.log').text
assert log.contains('Running com.example.clock.LocalTimePropertiesTest')
assert log.contains('Running com.example.clock.ZonesPropertiesTest')
assert log.contains('Running com.example.TimeZoneTest')
assert log =~ /Tests run: [1-9]\d*, Failures: 0, Errors: 0, Skipped: 0/
