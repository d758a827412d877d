; When does the ray from p in the direction d hit the unit disc?
(declare-const px Real)
(declare-const py Real)
(declare-const dx Real)
(declare-const dy Real)
(define-fun problem () Bool (exists ((t Real)) (and (>= t 0) (<= (+ (* (+ px (* t dx)) (+ px (* t dx))) (* (+ py (* t dy)) (+ py (* t dy)))) 1))))
(define-fun answer () Bool (or (<= (+ (* px px) (* py py)) 1) (and (< (+ (* px dx) (* py dy)) 0) (<= (* (- (* px dy) (* py dx)) (- (* px dy) (* py dx))) (+ (* dx dx) (* dy dy))))))
(get-qe problem)
