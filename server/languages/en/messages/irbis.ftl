## The text that the library system IRBIS exports.

irbis-how-read = IRBIS text has no record label and no indicators, so all indicators are read as blanks; a field numbered above 999 is read as a comment
irbis-unended = the last record does not end with *****, so the file may be cut off
irbis-no-field = this line is no field of IRBIS text, where a field starts like #200: and ***** ends a record
