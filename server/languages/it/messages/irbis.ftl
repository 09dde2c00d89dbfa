irbis-how-read = il testo IRBIS non ha guida né indicatori, quindi tutti gli indicatori sono letti come spazi; un campo con un numero oltre 999 è letto come commento
irbis-unended = l'ultima registrazione non finisce con *****, quindi il file potrebbe essere troncato
irbis-no-field = questa riga non è un campo di testo IRBIS, in cui un campo inizia come #200: e ***** chiude una registrazione
