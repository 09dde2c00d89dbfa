values-no-codes = non è definito alcun codice
values-use = usa { $codes }
values-use-such-as = usa un codice della sua lista, come { $codes }
values-agency-filler = { $written } nel campo { $tag } è un segnaposto; scrivi il valore reale, e compila [agency] nelle impostazioni perché sia inserito automaticamente
values-filler = { $written } nel campo { $tag } è un segnaposto; scrivi il valore reale
values-both = { $first }; inoltre, { $second }
values-blank-marks = { $element } contiene il carattere # al posto di uno spazio; usa veri spazi
values-length = { $element } ha lunghezza { $length } invece di { $lengths }
values-cut-position = il valore si interrompe prima che finisca { $element }; completalo
values-undefined-code = { $element } non può essere { $written }; { $advice }
values-use-current = usa il codice attuale
values-withdrawn-code = { $element } contiene { $written }, un codice ritirato; { $advice }
values-unexpected = { $element } non può essere { $written }; valore atteso: { $expected }
values-pattern = { $element } non può essere { $written }; deve corrispondere a { $pattern }
values-isni-length =
    { $count ->
        [one] { $element } ha { $count } carattere; un ISNI ne ha 16
       *[other] { $element } ha { $count } caratteri; un ISNI ne ha 16
    }
values-isni-digit = { $element } ha { $written } dove un ISNI ha una cifra
values-isni-check = { $element } termina con { $written }, ma dalle cifre precedenti risulta { $expected }; c'è un errore di battitura
values-lost-delimiter = { $message }; sembra che manchi il $ prima di "{ $code }"
values-date = { $element } non può essere { $written }: { $cause }
values-date-calendar-form = scrivi la data nella forma AAAAMMGG
values-date-timestamp-form = scrivi data e ora nella forma AAAAMMGGHHMMSS.D
values-date-partial-form = scrivi la data nella forma AAAAMMGG, con uno spazio (#) per ogni cifra sconosciuta
values-date-iso-form = scrivi la data secondo ISO 8601, per esempio 1840, 1840-08, 18400830 o 1840/1841
values-date-no-such-month = il mese va da 01 a 12
values-date-no-such-day = questo giorno non esiste
values-date-no-such-time = quest'ora non esiste
values-date-backwards = il periodo finisce prima di iniziare
values-a-blank = uno spazio
values-number-sign = il carattere #
