def reports = new File(basedir, 'build.log').readLines().findAll { it =~ /^\[INFO\] (before|after)/ }
assert reports == [
    '[INFO] before: 3 files, 3 written, 0 removed',
    '[INFO] after: 3 files, 3 written, 0 removed',
    '[INFO] after is up to date',
    '[INFO] after: 2 files, 1 written, 1 removed']
def output = new File(basedir, 'target/generated-sources/aircodec')
assert new File(output, 'before').list().length == 0
assert new File(output, 'after').list().sort() == ['Inner.java', 'SpecCatalog.java']
