os-not-found = il file o la cartella non esiste
os-permission-denied = permesso negato
os-is-folder = questa è una cartella
os-not-folder = una parte di questo percorso non è una cartella
os-exists = il file esiste già
os-full = lo spazio è esaurito
os-read-only = il disco è in sola lettura
os-read-only-file = il file è di sola lettura
os-in-use = è aperto in un altro programma; chiudilo lì e riprova
os-invalid-name = Windows non ammette questo nome; forse è troppo lungo, o contiene uno dei segni * ? " : < > |
os-too-many-links = troppi collegamenti simbolici portano a questo file
os-cannot-create = impossibile creare un file nella sua cartella: { $cause }

os-lost-owner = ora appartiene a te, e non più all'utente { $user }
os-lost-group = non appartiene più al gruppo { $group }, di cui non fai parte
os-lost-attribute = non è stato possibile conservarne l'attributo esteso { $name }
os-lost-access-list = non è stato possibile conservarne la lista di controllo degli accessi
os-lost-hard-links = gli altri suoi collegamenti fisici mantengono il vecchio contenuto
