values-no-codes = aucun code n'est défini

values-use = employez { $codes }

values-use-such-as = employez un code de sa liste, comme { $codes }

values-agency-filler = { $written } en { $tag } est un texte provisoire ; saisissez la vraie valeur, et renseignez [agency] dans les paramètres pour qu'elle soit inscrite d'office

values-filler = { $written } en { $tag } est un texte provisoire ; saisissez la vraie valeur

values-both = { $first } ; et { $second }

values-blank-marks = { $element } contient le caractère # au lieu d'un blanc ; mettez de vrais blancs

values-length = { $element } a une longueur de { $length } ; il faut { $lengths }

values-cut-position = la valeur s'interrompt dans { $element } ; complétez-la

values-undefined-code = { $element } ne peut pas valoir { $written } ; { $advice }

values-use-current = employez le code actuel

values-withdrawn-code = dans { $element }, le code { $written } est obsolète ; { $advice }

values-unexpected = { $element } ne peut pas valoir { $written } ; il faut { $expected }

values-pattern = { $element } ne peut pas valoir { $written } ; il faut un texte conforme à { $pattern }

values-isni-length = { $element } compte { $count ->
        [one] { $count } caractère
       *[other] { $count } caractères
    } ; un ISNI en compte 16

values-isni-digit = { $element } contient { $written } là où un ISNI a un chiffre

values-isni-check = { $element } se termine par { $written }, mais les chiffres précédents donnent { $expected } ; l'un d'eux est mal saisi

values-lost-delimiter = { $message } ; le $ devant { $code } semble perdu

values-date = { $element } ne peut pas valoir { $written } : { $cause }

values-date-calendar-form = écrivez la date sous la forme AAAAMMJJ

values-date-timestamp-form = écrivez la date sous la forme AAAAMMJJHHMMSS.D

values-date-partial-form = écrivez la date sous la forme AAAAMMJJ, avec un blanc (#) pour chaque chiffre inconnu

values-date-iso-form = écrivez une date ISO 8601, comme 1840, 1840-08, 18400830 ou 1840/1841

values-date-no-such-month = un mois va de 01 à 12

values-date-no-such-day = ce jour n'existe pas

values-date-no-such-time = cette heure n'existe pas

values-date-backwards = la période finit avant de commencer
values-a-blank = un blanc
values-number-sign = le caractère #
