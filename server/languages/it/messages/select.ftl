select-inputs-missing = non viene fatto nulla, perché non tutti i file sono stati trovati
select-over-input = { $name } è uno dei file letti, e perderebbe le altre registrazioni; scegli un altro nome
select-table-as-records = { $name } è un nome per registrazioni; dai alla tabella un nome che finisca in .csv
select-written =
    { $count ->
        [one] Scritta 1 registrazione in { $name }.
       *[other] Scritte { $count } registrazioni in { $name }.
    }
select-unread =
    { $count ->
        [one] 1 registrazione non si è potuta leggere per intero, perciò il risultato può essere sbagliato per essa: { $cause }
       *[other] { $count } registrazioni non si sono potute leggere per intero, perciò il risultato può essere sbagliato per esse; la prima è { $cause }
    }
