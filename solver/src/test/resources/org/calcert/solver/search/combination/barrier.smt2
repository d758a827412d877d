; A barrier separates the initial from the unsafe states, and the flow points inwards on it.
(set-logic QF_NRA)
(declare-const u Real)
(declare-const x Real)
(declare-const y Real)
(declare-const z Real)
(assert (or (and (<= (+ (* (- x 0.5) (- x 0.5)) (* y y) (* z z) (* u u)) 1) (> (- (+ (* x x) (* 2 (* y y)) (* z z) (* u u) (* x y)) (* z u) 4) 0)) (and (<= (+ (* (- x 4) (- x 4)) (* (- y 1) (- y 1)) (* z z z z) (* u u)) 2) (<= (- (+ (* x x) (* 2 (* y y)) (* z z) (* u u) (* x y)) (* z u) 4) 0)) (and (= (- (+ (* x x) (* 2 (* y y)) (* z z) (* u u) (* x y)) (* z u) 4) 0) (>= (+ (* (+ (* 2 x) y) (- y x (* x x x))) (* (+ (* 4 y) x) (+ (- (- x) y) (/ (* z u) 4))) (* (- (* 2 z) u) (+ (* (- 2) z) (/ (* x y) 3))) (* (- (* 2 u) z) (+ (- (* (- 2) u) (* u u u)) (/ x 2)))) 0))))
(set-info :status unsat)
(check-sat)
