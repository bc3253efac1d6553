def corpus = new File(System.getProperty('aircodec.corpus'))
def series = new File(basedir, 'archive/38_series/38.331')
series.mkdirs()
new File(series, '38331-i40.zip').bytes = new File(corpus, 'documents/38331-i40.zip').bytes
def vector = new File(corpus, 'vectors/nr-rrc-real.jsonl').readLines()
    .find { it.contains('"type":"RRCReconfiguration"') && !it.contains('"canonical"') }
new File(basedir, 'real.hex').text = (vector =~ /"hex":"(\w+)"/)[0][1]
return true
