links-record = la notice { $id }

links-another-record = une autre notice

links-duplicate-identifier = { $tag } { $written } identifie aussi une autre notice ; donnez à chaque notice son propre identifiant

links-duplicate-heading = { $tag } { $name } est aussi le point d'accès autorisé dans { $record } ; fusionnez les deux notices, ou distinguez-les

links-variant-conflict = la variante { $name } en { $tag } est le point d'accès autorisé dans { $record } ; qualifiez-la, ou faites-en un lien en 5--

links-deleted = la zone { $tag } pointe vers { $record }, qui est supprimée ; liez-la à une autre notice, ou supprimez le lien

links-replaced = la zone { $tag } pointe vers { $record }, qui est supprimée ; liez-la à la notice qui la remplace, { $names }

links-to-itself = { $tag } { $name } pointe vers sa propre notice ; corrigez $3, ou supprimez la zone

links-isni = la zone { $tag } porte l'ISNI { $own }, mais { $record } porte { $theirs } ; corrigez l'ISNI ou $3

links-circle = { $tag } { $name } ferme une boucle : cette notice est son propre terme générique ; corrigez une sous-zone $5 ou supprimez un lien

links-no-reciprocal = { $record } n'a pas le lien réciproque de cette zone { $tag } ; ajoutez-y une zone 5-- avec $5{ $inverse }

links-unresolved = { $tag } $3 { $written } ne désigne aucune notice de cet ensemble ; corrigez l'identifiant, ou ajoutez la notice

links-wrong-target = la zone { $tag } pointe vers { $record }, { $heading } ; { $advice }

links-stale = la zone { $tag } porte { $name }, mais { $record } a pour point d'accès autorisé { $heading } ; { $advice }

links-advice-name = mettez le nom à jour ou corrigez $3

links-advice-kind = la cible est de type { $theirs }, et non { $own } : corrigez $3 ou l'étiquette

links-there-identifier = l'autre notice portant cet identifiant

links-there-same-heading = le même point d'accès autorisé

links-there-heading = le point d'accès autorisé

links-there-deleted = la notice supprimée

links-there-linked = la notice liée

links-there-next-in-circle = la notice suivante dans la boucle

links-fix-isni = Remplacer l'ISNI par { $isni }

links-fix-name = Mettre le lien à jour avec { $heading }

links-fix-reciprocal = Ajouter le lien réciproque dans { $heading }
links-former-number = la zone { $tag } pointe vers { $written }, ancien numéro de { $record } ; employez le numéro actuel de cette notice
links-there-former-number = l'ancien numéro
links-fix-number = Lier au numéro actuel, { $identifier }
