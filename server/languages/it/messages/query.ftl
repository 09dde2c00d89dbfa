query-unexpected = qui serve { $expected }, non { $found }
query-ends-early = manca qualcosa alla fine: serve { $expected }
query-expected-place = un punto come 200$a
query-expected-own-part = una parte di questo campo come $a o ^1
query-expected-code = un codice di sottocampo
query-expected-indicator = 1 o 2 per un indicatore
query-expected-position = una posizione come 6 o 9-11
query-expected-text = un testo tra virgolette
query-expected-number = un numero
query-expected-tag = un'etichetta come 701
query-expected-rule = il codice di una regola come staleLink
query-expected-end = nient'altro
query-open-quote = queste virgolette non vengono mai chiuse
query-too-deep = le parentesi e `not` si possono annidare solo per { $count } livelli
query-braces-too-deep = le graffe si possono annidare solo per { $count } livelli
query-occurrence-zero = le occorrenze si contano da 1, perciò la prima è [1]
query-range-backwards = questo intervallo finisce prima di cominciare
query-positions-need-subfield = in questo campo le posizioni stanno in un sottocampo, come in 100$a/9-11
query-unread-file = impossibile leggere { $name }: { $cause }
query-no-such-file = il file non esiste
query-pattern-too-large = questo modello è troppo lungo o troppo complesso
query-too-many-patterns = i modelli possono essere solo { $count }
query-pattern-unpaired = questo modello ha una parentesi senza la sua compagna; scrivi \( o \[ per il segno stesso
query-pattern-unsupported = un modello non può guardare avanti o indietro, né richiamare le proprie parentesi
query-pattern-unreadable = questo modello è illeggibile; metti \ prima di un segno come * + o ? per indicare il segno stesso
query-no-group = il modello non ha la parentesi numero { $number }; scrivi {"{"}dollar{"}"} per il segno del dollaro
query-label-is-fixed = della guida si possono cambiare solo le posizioni, come in: set LDR/5 "c"
query-only-set = un indicatore o una posizione si cambia solo con `set`
query-needs-subfield = questo passo richiede un sottocampo, come in 200$a
query-needs-field = questo passo richiede un campo intero, come in 300
query-add-one-code = indica l'unico sottocampo da aggiungere, senza nulla dopo il codice, come in 550$5
query-nothing-to-replace = il testo da sostituire è vuoto; usa `prepend` o `append` per aggiungere testo
query-wrong-width =
    { $count ->
        [one] questo punto contiene 1 carattere, ma il testo ne ha { $length }
       *[other] questo punto contiene { $count } caratteri, ma il testo ne ha { $length }
    }
query-other-kind-of-field = un campo con sottocampi e un campo 00- non possono scambiarsi l'etichetta
query-malformed-field = scrivi un campo intero, con indicatori e sottocampi, come in: add 830 ##$aVerificato
query-if-in-field = { $cause }. Se la parola `if` fa parte del nuovo campo, metti tutto il campo tra virgolette
query-doubtful-word = `{ $word }` verrebbe scritto nel nuovo campo. Una condizione comincia con `if`, e un commento ha una riga a sé; se fa parte del campo, metti tutto il campo tra virgolette
query-quotes-in-field = queste virgolette verrebbero scritte nel nuovo campo. Toglile; se ne fanno parte, metti tutto il campo tra virgolette dell'altro tipo
query-no-place-in-braces = queste graffe non contengono un punto come {"{"}700$a{"}"}; scrivi {"{"}lcub{"}"} per la graffa aperta stessa
query-named-group = le parentesi si indicano con il loro numero, da $1 a $9; scrivi {"{"}dollar{"}"} per il segno del dollaro
query-label-is-computed = le posizioni 0-4 e 12-16 della guida sono calcolate alla scrittura; 10-11 valgono sempre 22, e 20-22 sempre 450
query-unknown-rule = { $name } non è una regola
query-misspelt-rule = { $name } non è una regola (intendevi { $guess }?)

query-too-long = il risultato sarebbe troppo lungo
query-several-values = un punto tra graffe ha qui più valori; scegline uno, come in 700[1]$a[1]
query-no-field-left = non resterebbe alcun campo
query-embedded-field = questo campo ne incorpora altri con $1, e il passo può riguardare l'insieme o uno di essi; modificalo a mano, o escludilo con {"{"}not $1{"}"}
query-outdated-finding = un passo precedente ha modificato un campo che aveva { $name }, che dipende da altre registrazioni; esegui questo passo a parte
query-cannot-write = il risultato non si può scrivere nella notazione di questa registrazione; prima correggila o riordinala

query-unknown-place = { $place } non esiste né nel formato né in queste registrazioni; è un errore di battitura?
