shape-pmb = XML di PMB
shape-aleph = XML dell'X-server di Aleph
shape-catmandu = JSON di Catmandu
shape-marcjs = JSON di marcjs
shape-irbis = testo IRBIS
shape-tar = archivio tar
