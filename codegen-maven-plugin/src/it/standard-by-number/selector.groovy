// The standard is in the reference corpus.
return System.getProperty('aircodec.corpus') != null
