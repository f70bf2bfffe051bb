(** The aperiodic tileset that both constructions take as a parameter.
    Statement.v defines [aperiodic]. *)
From Coq Require Import List ZArith Lia.
From Medvedev Require Import Statement.

(** The east and west colours are numbered from 0, and so are the north and south colours. *)
Definition background := tileset.

Definition count_colours (one other : square N N -> N) (B : background) : N :=
  fold_right (fun b => N.max (N.succ (N.max (one b) (other b)))) 0%N B.

Definition side_colours := count_colours west east.
Definition end_colours := count_colours south north.

Lemma colours_counted one other B b :
  In b B -> (one b < count_colours one other B /\ other b < count_colours one other B)%N.
Proof.
  induction B as [|c B IH]; [easy|]. unfold count_colours in *. cbn [fold_right].
  intros [->|?%IH]; lia.
Qed.

(** A rectangle whose columns are the integers from -w to w, and whose last row is [h]. *)
Definition patch (B : background) (w : Z) (h : nat) (g : Z -> nat -> square N N) :=
  forall x y, (Z.abs x <= w)%Z -> y <= h ->
    In (g x y) B /\ east (g x y) = west (g (x + 1)%Z y) /\ north (g x y) = south (g x (S y)).

Lemma tiles_patches {B} w h : tiles_rectangles B -> exists g, patch B w h g.
Proof.
  intros Rectangles. destruct (Rectangles (Z.to_nat (2 * w + 2)) (h + 2)) as [tau Fits].
  exists (fun x => tau (Z.to_nat (x + w))). intros x y ? ?.
  replace (Z.to_nat (x + 1 + w)) with (S (Z.to_nat (x + w))) by lia.
  repeat split; apply Fits; lia.
Qed.
