fields-undefined = la zone { $tag } n'est pas définie ; une zone locale a un 9 dans son étiquette

fields-obsolete = { $element } est obsolète

fields-empty = { $element } est vide ; à remplir ou à supprimer

fields-not-repeatable = { $element } n'est pas répétable ; ne gardez qu'une occurrence

fields-missing = { $element } manque ; c'est un élément obligatoire de toute notice

fields-duplicate = cette zone { $tag } est identique à une précédente ; supprimez l'une des deux

fields-heading-repeated = la zone { $tag } ne se répète que pour une autre écriture, indiquée en $7 ; une autre forme du nom se saisit dans une zone 4-- ou 7--

fields-second-heading = la notice a déjà son point d'accès autorisé en { $first } ; elle ne peut pas avoir aussi une zone { $tag }

fields-no-heading = la notice n'a pas de point d'accès autorisé ; toute notice doit avoir une zone 2--

fields-entity-mismatch = le label de notice indique { $code } ({ $meaning }), mais le point d'accès autorisé en { $tag } est de type { $entity } ; employez { $right }

fields-embedded-tag = { $outer } $1 doit commencer par l'étiquette de la zone imbriquée, et non par { $written }

fields-embedded-length = { $outer } $1 contient une étiquette et deux indicateurs, comme dans $1{ $tag }##

fields-has-no-subfields = la zone { $tag } n'admet pas de sous-zone ${ $code } ; elle n'en admet aucune

fields-undefined-subfield = la zone { $tag } n'admet pas de sous-zone ${ $code } ; employez { $codes }

fields-missing-subfield = { $element } manque ; cette zone l'exige

fields-indicator-not-blank = l'indicateur { $number } de la zone { $tag } n'est pas défini et doit être un blanc (#), et non { $written }

fields-indicator = l'indicateur { $number } de la zone { $tag } ne peut pas valoir { $written } ; { $advice }

fields-named-indicator = l'indicateur { $number } de la zone { $tag } ({ $name }) ne peut pas valoir { $written } ; { $advice }

fields-needs-source = { $element } exige une sous-zone $2 qui indique la liste dont son code est tiré

fields-period-backwards = { $end } donne une date antérieure à ${ $code } ({ $name }) ; une période ne peut pas finir avant de commencer

fields-subfield-order = { $element } précède normalement les autres sous-zones de données

fields-reference-control = { $element } ne s'emploie qu'avec $2, et avec une sous-zone $5 portant 0 en position 1

fields-redundant-source = { $element } ne s'emploie que pour un autre système que celui de la notice, qui est { $system }
fields-duplicate-but-for = cette zone { $tag } répète une zone précédente ; seule différence : { $difference }
fields-indicator-number-sign = l'indicateur { $number } de la zone { $tag } contient le caractère # au lieu d'un blanc ; mettez un vrai blanc
fields-indicator-against-subfield = la zone { $tag } a une sous-zone ${ $code } ; l'indicateur 2 vaut donc normalement { $expected } ({ $meaning })
