; Which powers p can some load take from a source v with inner resistance r?
(declare-const v Real)
(declare-const r Real)
(declare-const p Real)
(define-fun problem () Bool (and (> v 0) (> r 0)
  (exists ((load Real) (i Real)) (and (> load 0) (= v (* i (+ r load))) (= p (* i i load))))))
(define-fun answer () Bool (and (> v 0) (> r 0)
  (> p 0) (<= (* 4 r p) (* v v))))
(get-qe problem)
