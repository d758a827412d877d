(declare-const width Real)
(declare-const depth Real)
(assert (and (> width 0) (> depth 0)))
(assert (= (+ width depth width depth) 20))

(push)
(assert (= (* width depth) 24))
(check-sat)
(get-value (width depth))
(pop)

(assert (> (* width depth) 25))
(check-sat)
