; The second model must say that p has become false, although p stands only under a quantifier.
(set-logic NRA)
(declare-const p Bool)
(set-info :status sat)
(check-sat-assuming ((forall ((y Real)) (or p (> y 0)))))
(set-info :status sat)
(check-sat-assuming ((exists ((y Real)) (and (not p) (> y 0)))))
