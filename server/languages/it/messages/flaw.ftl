flaw-unreadable-tag = questa non è un'etichetta; un'etichetta è formata da tre cifre
flaw-missing-separator = manca uno spazio tra l'etichetta e gli indicatori
flaw-escaped-delimiter = il delimitatore è scritto \$, come in Markdown; scrivi $
flaw-doubtful-delimiter = \$ viene letto come delimitatore; scrivi {"{"}dollar{"}"} per il simbolo del dollaro, o $ per un delimitatore
flaw-unknown-mnemonic = questo codice mnemonico è sconosciuto o privo della sua lettera, e viene conservato come testo; scrivi il carattere stesso, o {"{"}lcub{"}"} per una parentesi graffa
flaw-stray-text = questa riga non è un campo; un campo inizia con l'etichetta, una continuazione con $ e un commento con //

flaw-line-too-long = questa riga supera { $mebibytes } MiB e non viene letta
flaw-record-too-long = questa registrazione supera { $mebibytes } MiB e non viene letta
flaw-block-too-long = questa registrazione supera { $mebibytes } MiB e non viene letta; separa le registrazioni con una riga vuota
flaw-too-many-lines =
    { $count ->
        [one] questa registrazione ha più di { $count } riga e non viene letta; separa le registrazioni con una riga vuota
       *[other] questa registrazione ha più di { $count } righe e non viene letta; separa le registrazioni con una riga vuota
    }

flaw-long-indicator = un indicatore è un solo carattere, non { $text }
flaw-many-indicators = un campo ha due indicatori, non { $text }
flaw-long-code = un codice di sottocampo è un solo carattere, non { $text }
flaw-one-indicator = il campo { $tag } ha uno solo tra ind1 e ind2
flaw-empty-record = la registrazione non ha né guida né campi
