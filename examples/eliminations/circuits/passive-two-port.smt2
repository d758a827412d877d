; When does a two-port with the resistance matrix (a b; c d) never deliver power?
(declare-const a Real)
(declare-const b Real)
(declare-const c Real)
(declare-const d Real)
(define-fun problem () Bool (forall ((i1 Real) (i2 Real) (v1 Real) (v2 Real)) (=> (and (= v1 (+ (* a i1) (* b i2))) (= v2 (+ (* c i1) (* d i2)))) (>= (+ (* v1 i1) (* v2 i2)) 0))))
(define-fun answer () Bool (and (>= a 0) (>= d 0) (>= (* 4 a d) (* (+ b c) (+ b c)))))
(get-qe problem)
