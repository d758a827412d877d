; When do a series reactance x and a shunt susceptance b match a load r + i·s to a source z?
(declare-const r Real)
(declare-const s Real)
(declare-const z Real)
(define-fun problem () Bool (and (> r 0) (> z 0)
  (exists ((x Real) (b Real)) (and (= (* z r) (+ (* r r) (* (+ s x) (+ s x)))) (= (* b (+ (* r r) (* (+ s x) (+ s x)))) (+ s x))))))
(define-fun answer () Bool (and (> r 0) (> z 0)
  (<= r z)))
(get-qe problem)
