rename-not-here = Si può rinominare solo un valore della forma autorizzata di una registrazione (il suo campo 2--).
rename-empty = Una forma autorizzata non può essere vuota.
rename-left =
    { $count ->
        [one] La ridenominazione ha lasciato invariato { $count } legame: { $reasons }.
       *[other] La ridenominazione ha lasciato invariati { $count } legami: { $reasons }.
    }
rename-reasons = { $earlier }; { $next }

rename-other-name = { $count } con un nome diverso dalla forma autorizzata ({ $place })
rename-other-kind = { $count } per un altro tipo di entità ({ $place })
rename-other-script = { $count } in un'altra scrittura ({ $place })
rename-other-system = { $count } verso un altro sistema, indicato in $2 ({ $place })
rename-ambiguous =
    { $count ->
        [one] { $count } che può riferirsi a un duplicato, cioè un'altra registrazione con lo stesso identificativo o la stessa forma autorizzata ({ $place })
       *[other] { $count } che possono riferirsi a un duplicato, cioè un'altra registrazione con lo stesso identificativo o la stessa forma autorizzata ({ $place })
    }
rename-other-form = { $count } con il nome in un'altra lingua o forma ({ $place })
rename-copy = { $count } in una copia di questo file ({ $place })
rename-place =
    { $count ->
        [one] { $file }, riga { $line }
       *[other] il primo in { $file }, riga { $line }
    }
rename-new-subfield = La rinomina cambia un solo sottocampo, e non può aggiungere ${ $code }. Scrivi il nuovo sottocampo nella forma autorizzata, poi correggi i legami non aggiornati. Per il segno del dollaro scrivi {"{"}dollar{"}"}.
