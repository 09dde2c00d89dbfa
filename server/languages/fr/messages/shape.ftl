shape-pmb = XML de PMB
shape-aleph = XML du X-server d'Aleph
shape-catmandu = JSON de Catmandu
shape-marcjs = JSON de marcjs
shape-irbis = texte IRBIS
shape-tar = archive tar
