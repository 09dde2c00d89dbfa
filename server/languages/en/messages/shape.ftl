## The names of the forms that are read but not written. They stand in brackets, so they have no article.

shape-pmb = PMB's XML
shape-aleph = Aleph's X-server XML
shape-catmandu = Catmandu's JSON
shape-marcjs = marcjs's JSON
shape-irbis = IRBIS text
shape-tar = tar archive
