assert new File(basedir, 'build.log').text.contains('aircodec cannot look for the libraries that the specs name')
assert new File(basedir, 'base/target/classes/META-INF/aircodec/base/library.properties').isFile()
assert new File(basedir, 'user/target/classes/com/example/user/Line.class').isFile()
assert !new File(basedir, 'user/target/classes/com/example/user/Point.class').exists()
assert new File(basedir, 'user/target/generated-sources/aircodec/com/example/user/Line.java').text
        .contains('import com.example.base.Point;')
