xml-expected-text = era atteso del testo, non l'elemento { $found }
xml-expected-field = era atteso leader, controlfield o datafield, non l'elemento { $found }
xml-expected-aleph-field = era atteso fixfield o varfield, non l'elemento { $found }
xml-expected-element = era atteso { $expected }, non l'elemento { $found }
xml-expected-embedded-field = era atteso un controlfield o un datafield incorporato, non l'elemento { $found }
xml-record-cut-off = la registrazione è troncata: non ha il tag di chiusura
xml-text-outside-subfield = il testo { $text } non è in nessun sottocampo
xml-doctype-in-value = una dichiarazione del tipo di documento dentro un valore
xml-long-position = una posizione della guida contiene un solo carattere, non { $text }
xml-missing-attribute = questo elemento { $element } non ha l'attributo { $attribute }
xml-extra-indicator = questo campo non può avere l'attributo { $attribute }
xml-no-record-element = qui, prima dei campi, dovrebbe iniziare un elemento record
xml-more-after-record = c'è altro dopo la fine della registrazione
xml-embedded-indicators = solo un datafield incorporato ha ind1 e ind2, e deve averli
xml-less-than-in-attribute = in un attributo, scrivi < come &lt;
xml-bare-ampersand = in XML, scrivi & come &amp;
xml-unknown-entity = l'entità { $entity } non viene espansa; scrivi il carattere stesso

xml-bad-attribute = XML non corretto: scrivi ogni attributo come nome="valore"
xml-attribute-twice = XML non corretto: l'attributo { $attribute } compare due volte
xml-bad = XML non corretto: { $cause }
xml-mismatched-end = documento malformato: era atteso `</{ $expected }>`, ma c'è `</{ $found }>`
xml-unmatched-end = documento malformato: il tag di chiusura `</{ $found }>` non corrisponde a nessun tag aperto
xml-unknown-markup = errore di sintassi: simbolo sconosciuto o mancante nella marcatura
xml-unclosed-tag = errore di sintassi: tag non chiuso: manca `>` prima della fine dei dati
xml-unclosed-comment = errore di sintassi: commento non chiuso: manca `-->` prima della fine dei dati
xml-unclosed-cdata = errore di sintassi: CDATA non chiuso: manca `]]>` prima della fine dei dati
xml-unclosed-instruction = errore di sintassi: istruzione di elaborazione non chiusa: manca `?>` prima della fine dei dati
xml-unclosed-attribute = errore di sintassi: valore di attributo non chiuso: manca `{ $quote }` prima della fine dei dati

xml-text-outside-record = il testo { $text } è fuori da ogni registrazione
xml-too-deep = gli elementi hanno più di { $count } livelli di annidamento
xml-not-opened = l'elemento { $element } è chiuso ma non è stato aperto
xml-not-closed = l'elemento { $element } non è chiuso
xml-element-without-record = l'elemento { $element } non contiene registrazioni MARCXML o MarcXchange
xml-cut-off-in-tag = il documento è troncato dentro un tag o un commento
xml-cut-off = il documento è troncato: l'elemento { $element } non è chiuso
xml-is-html = questa è una pagina HTML, non un file di registrazioni
xml-without-record = questo XML (elemento radice { $element }) non contiene registrazioni MARCXML o MarcXchange

xml-server-says = il server risponde "{ $words }"
xml-server-says-for-record = al posto di una registrazione, il server risponde "{ $words }"
xml-part = questa risposta è solo parziale
xml-part-of-total =
    { $count ->
        [one] questa risposta è solo parziale: contiene { $count } registrazione su { $total }
       *[other] questa risposta è solo parziale: contiene { $count } registrazioni su { $total }
    }
xml-next-position = { $part }; la successiva inizia dalla registrazione { $position }
xml-next-token = { $part }; richiedi il resto con resumptionToken { $token }
xml-last-page = { $part }; è l'ultima pagina, e le altre registrazioni sono nelle pagine precedenti
xml-deleted = questa risposta indica come cancellate alcune registrazioni, e non ne contiene i dati ({ $count }): { $identifiers }

xml-invalid-no-label = l'XML è fedele, ma non rispetta lo schema (XSD) del suo formato: una registrazione non ha la guida
xml-invalid-marcxml-label = l'XML è fedele, ma non rispetta lo schema (XSD) del suo formato: una guida non è fatta di 24 lettere, cifre e spazi che terminano con 4500, con il tipo di registrazione in posizione 6 e 22 in 10-11
xml-invalid-marcxchange-label = l'XML è fedele, ma non rispetta lo schema (XSD) del suo formato: una guida non è fatta di 24 caratteri con cifre nelle posizioni 0-4, 10-16 e 20-22
xml-invalid-order = l'XML è fedele, ma non rispetta lo schema (XSD) del suo formato: un campo di controllo segue un campo di dati
xml-invalid-field = l'XML è fedele, ma non rispetta lo schema (XSD) del suo formato: un campo ha un'etichetta, un indicatore (come |) o un codice di sottocampo che MARC 21 non ammette, oppure non ha indicatori o sottocampi
xml-invalid-marcxchange-field = l'XML è fedele, ma non rispetta lo schema (XSD) del suo formato: un campo senza sottocampi ha un'etichetta che non inizia con 00 (come FMT), oppure un campo ha l'etichetta 000, un indicatore non ASCII o un codice di sottocampo fuori da Latin-1 (come una lettera cirillica)
