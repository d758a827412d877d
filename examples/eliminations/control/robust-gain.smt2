; When does one gain k stabilize x ← (a − b·k)·x for every b from lo to hi?
(declare-const a Real)
(declare-const lo Real)
(declare-const hi Real)
(define-fun problem () Bool (and (> a 1) (and (< 0 lo) (<= lo hi))
  (exists ((k Real)) (forall ((b Real)) (=> (<= lo b hi) (< (- 1) (- a (* b k)) 1))))))
(define-fun answer () Bool (and (> a 1) (and (< 0 lo) (<= lo hi))
  (< (* (- a 1) hi) (* (+ a 1) lo))))
(get-qe problem)
