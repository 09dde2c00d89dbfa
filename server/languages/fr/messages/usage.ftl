usage-heading = Utilisation :
usage-commands = Commandes :
usage-arguments = Arguments :
usage-options = Options :
usage-possible-values-heading = Valeurs possibles :
usage-default = par défaut :
usage-possible-values = valeurs possibles :
usage-print-help = Afficher l'aide
usage-print-help-short = Afficher l'aide (plus de détails avec '--help')
usage-print-help-long = Afficher l'aide (un résumé avec '-h')
usage-print-version = Afficher la version
usage-help-command = Afficher ce message, ou l'aide des commandes indiquées
usage-help-argument = Afficher l'aide de ces commandes

usage-unexpected-argument = argument inattendu : '{ $argument }'
usage-unknown-command = commande inconnue : '{ $command }'
usage-missing-arguments =
    { $count ->
        [one] cet argument obligatoire manque : { $arguments }
       *[other] ces arguments obligatoires manquent : { $arguments }
    }
usage-missing-value = '{ $argument }' demande une valeur, mais aucune n'a été donnée
usage-invalid-value = valeur '{ $value }' non valide pour '{ $argument }'
usage-refused-value = valeur '{ $value }' non valide pour '{ $argument }' : { $cause }
usage-unexpected-value = valeur '{ $value }' en trop pour '{ $argument }'
usage-repeated-argument = l'argument '{ $argument }' ne peut pas être répété
usage-conflict = '{ $argument }' ne peut pas s'employer avec { $arguments }
usage-invalid-utf8 = au moins un argument n'est pas en UTF-8 valide
usage-not-understood = les arguments ne sont pas compris
usage-at-least-one = il faut un nombre entier, au moins égal à 1
usage-tip-similar = conseil : vouliez-vous dire { $names } ?
usage-tip-as-value = conseil : pour passer '{ $argument }' comme valeur, écrivez '-- { $argument }'
usage-try-help = Pour en savoir plus, essayez '--help'.
usage-expected-tag = ce doit être une étiquette, comme 005, ou LDR
