text-lost-character = { $place } ha perso un carattere; il file è stato letto nel set di caratteri sbagliato
text-unclosed-mark = { $place } ha il segno di esclusione dall'ordinamento {"{"}NSB{"}"} senza un {"{"}NSE{"}"} che lo segua; aggiungilo, o togli il segno
text-unopened-mark = { $place } ha il segno di esclusione dall'ordinamento {"{"}NSE{"}"} senza un {"{"}NSB{"}"} che lo preceda; aggiungilo, o togli il segno
text-mixed-scripts = { $place } contiene { $word }, che ha la lettera { $foreign ->
        [Cyrillic] cirillica
        [Greek] greca
       *[Latin] latina
    } "{ $letter }" tra lettere { $script ->
        [Cyrillic] cirilliche
        [Greek] greche
       *[Latin] latine
    } e così sfugge alle ricerche; scrivi la parola in alfabeto { $script ->
        [Cyrillic] cirillico
        [Greek] greco
       *[Latin] latino
    }
text-doubled-dollar = { $place } contiene $$, che viene letto come simbolo del dollaro; scrivi ${ $code } se qui inizia un sottocampo
text-misdecoded = { $place } contiene { $written }, cioè testo UTF-8 letto come { $page }; dovrebbe essere { $original }
text-misdecoded-and-lost = { $place } contiene { $written }, cioè testo UTF-8 letto come { $page }; alcune lettere sono andate perse, perciò riscrivi il testo
text-invisible = { $place } contiene { $character } ({ $number }), che non si vede; togli questo carattere
text-several-invisible = { $place } contiene { $character } ({ $number }) e altri caratteri che non si vedono; toglili
text-character-break = una tabulazione o un'interruzione di riga
text-character-control = un carattere di controllo
text-character-soft-hyphen = un trattino facoltativo
text-character-space = uno spazio a larghezza zero
text-character-joiner = un carattere di giunzione
text-character-direction = un segno di direzione
text-character-byte-order = un indicatore dell'ordine dei byte
text-differs-in-form = la forma Unicode: lettere composte e scomposte
text-differs-in-direction-mark = un segno di direzione ({ $number }), che non si vede
text-differs-in-unseen = un carattere a larghezza zero ({ $number }), che non si vede
text-differs-in-spaces = il numero di spazi
text-differs-in-sign = due caratteri per lo stesso segno, { $first } e { $second }
text-differs-in-script = lettere di due alfabeti, { $first } e { $second }
text-differs-in-shape = il carattere { $sign }, che cambia solo il disegno delle lettere
text-padded = { $place } ha spazi prima e dopo il testo; toglili
text-character-reference = { $written } in { $place } è il codice HTML di { $meant }; scrivi il carattere stesso
text-look-alike-delimiter = { $sign } in { $place } sembra soltanto un delimitatore; scrivi ${ $code } se qui inizia un sottocampo
text-control-for-letter = { $place } contiene un carattere di controllo ({ $number }), che non si vede; in { $page } il testo qui è { $meant }
