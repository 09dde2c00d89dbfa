writing-label-with-subfields = la guida non ha indicatori né sottocampi
writing-second-label = questa è una seconda guida
writing-loose-fields = questi campi non hanno guida, 001 né forma autorizzata; se appartengono alla registrazione precedente, togli la riga vuota
writing-no-subfield = il campo { $tag } non ha sottocampi
writing-text-before-subfields = il campo { $tag } ha del testo prima del primo sottocampo
writing-no-indicators = il campo { $tag } non ha indicatori
writing-no-code = il campo { $tag } ha un delimitatore senza codice di sottocampo

writing-no-tag = un campo non ha un'etichetta leggibile
writing-second-label-as-text = una seconda guida
writing-field-000 = il campo 000 verrebbe riletto come guida
writing-line-too-long = il campo { $tag } è troppo lungo per una riga di testo
writing-text-too-long = la registrazione è troppo lunga per essere riletta dal testo
writing-too-malformed = il campo { $tag } è troppo malformato per essere scritto come testo

writing-record-too-long = la registrazione supererebbe { $mebibytes } MiB
writing-text-outside-subfields = il campo { $tag } ha del testo fuori dai sottocampi; correggilo nel testo ottenuto con --to text
writing-forbidden-in-xml = XML non può avere { $character } come indicatore o codice, come nel campo { $tag }

writing-iso-field-too-long = il campo { $tag } è lungo { $count } byte; ISO 2709 ne ammette { $most }
writing-iso-record-too-long = la registrazione è lunga { $count } byte; ISO 2709 ne ammette { $most }
writing-iso-label-character = ISO 2709 non può avere { $character } nella guida
writing-iso-label-length =
    { $count ->
        [one] la guida ha { $count } carattere; deve averne { $needed }
       *[other] la guida ha { $count } caratteri; deve averne { $needed }
    }
writing-iso-indicator = il campo { $tag } ha un indicatore che non è ASCII
writing-iso-separator = il campo { $tag } contiene U+001D, U+001E o U+001F, che sono i separatori di ISO 2709
writing-iso-misread = il campo { $tag } verrebbe letto male in ISO 2709; deve avere due indicatori, poi sottocampi ciascuno con il suo codice
writing-bare-local-field = il campo { $tag } non ha sottocampi, perciò altri programmi potrebbero leggerlo male
writing-text-outside-subfields-editor = il campo { $tag } ha del testo fuori dai sottocampi
writing-split-record = questi campi sembrano il seguito della registrazione precedente; togli la riga vuota, oppure dai loro una guida e un 001
writing-filler = il campo { $tag } contiene ancora il segnaposto { $filler }
writing-doubled = la registrazione { $number } ha lo stesso 001, perciò un caricamento ne terrebbe una sola
writing-run-together = questo è un secondo campo 001; se due registrazioni si sono unite, separale con una riga vuota
