(** Culik's tiles tile every rectangle.

    A row carries a number x as the digits ⌊(i+1)x⌋ - ⌊ix⌋ on its south edge, and y = qx on its
    north edge. The west colour of its tile i is the carry q⌊ix⌋ - ⌊iy⌋. The factor q is 3 if
    x < 2/3, and 1/2 otherwise, which keeps x between 1/3 and 2. *)
From Coq Require Import List ZArith Lia.
From Medvedev Require Import Statement Tiles.Culik.
Local Open Scope Z_scope.

(** The pair (a, b) is the fraction a/b. *)
Definition fraction := (Z * Z)%type.

Definition is_high '((a, b) : fraction) := 2 * b <=? 3 * a.

Definition times_q (x : fraction) : fraction :=
  let (a, b) := x in if is_high x then (a, b * 2) else (a * 3, b).

Definition in_bounds '((a, b) : fraction) := 0 < b /\ b <= 3 * a /\ a <= 2 * b.

(** ⌊ix⌋. *)
Definition floor '((a, b) : fraction) (i : Z) := i * a / b.

Definition digit (x : fraction) (i : Z) := floor x (i + 1) - floor x i.

(** A zero is 0' as a digit of a number from 2/3 on. *)
Definition digit_colour (high : bool) (d : Z) : N :=
  match d with 0 => if high then 1%N else 0%N | _ => Z.to_N (d + 1) end.

(** In a halving row it is counted in halves. *)
Definition carry (x : fraction) (i : Z) :=
  if is_high x then floor x i - 2 * floor (times_q x) i else 3 * floor x i - floor (times_q x) i.

Definition carry_colour (high : bool) (c : Z) : N :=
  if high then Z.to_N (c + 3) else match c with -1 => 0%N | -2 => 1%N | _ => 2%N end.

Definition tile_of (x : fraction) (i : Z) : square N N :=
  let y := times_q x in
  Square (carry_colour (is_high x) (carry x i)) (digit_colour (is_high x) (digit x i))
         (digit_colour (is_high y) (digit y i)) (carry_colour (is_high x) (carry x (i + 1))).

Lemma stays_in_bounds x : in_bounds x -> in_bounds (times_q x).
Proof.
  destruct x as [a b]. unfold times_q, is_high.
  destruct (Z.leb_spec (2 * b) (3 * a)); unfold in_bounds; lia.
Qed.

(** A digit of x lies between any two integers that x lies between. *)
Lemma digit_at_least k a b i : 0 < b -> k * b <= a -> k <= digit (a, b) i.
Proof.
  intros. unfold digit, floor.
  enough ((i * a + k * b) / b <= (i + 1) * a / b) as Mono by (rewrite Z.div_add in Mono; lia).
  apply Z.div_le_mono; lia.
Qed.

Lemma digit_at_most k a b i : 0 < b -> a <= k * b -> digit (a, b) i <= k.
Proof.
  intros. unfold digit, floor.
  enough ((i + 1) * a / b <= (i * a + k * b) / b) as Mono by (rewrite Z.div_add in Mono; lia).
  apply Z.div_le_mono; lia.
Qed.

Lemma carry_bounds x i : in_bounds x ->
  if is_high x then 0 <= carry x i <= 1 else -2 <= carry x i <= 0.
Proof.
  destruct x as [a b]. intros [? _]. unfold carry, times_q. destruct is_high; unfold floor.
  - rewrite <- Z.div_div by lia. generalize (i * a / b). intros. Z.div_mod_to_equations. lia.
  - rewrite <- (Z.div_mul_cancel_r (i * a) b 3), <- Z.div_div, Z.mul_assoc by lia.
    generalize (i * a * 3 / b). intros. Z.div_mod_to_equations. lia.
Qed.

(** The set has every tile that the arithmetic asks for. *)
Lemma tripling_tile w s n e : -2 <= w <= 0 -> 0 <= s <= 1 -> 1 <= n <= 2 -> -2 <= e <= 0 ->
  3 * s + w = n + e ->
  forall high, In (Square (carry_colour false w) (digit_colour false s)
                          (digit_colour high n) (carry_colour false e)) culik.
Proof.
  intros. replace e with (3 * s + w - n) by lia.
  assert (w = -2 \/ w = -1 \/ w = 0) as [-> | [-> | ->]] by lia;
    (assert (s = 0 \/ s = 1) as [-> | ->] by lia); (assert (n = 1 \/ n = 2) as [-> | ->] by lia);
    try (exfalso; lia); cbn; auto 15.
Qed.

Lemma halving_tile w s n e high : 0 <= w <= 1 -> 0 <= s <= 2 -> 0 <= e <= 1 ->
  s + w = 2 * n + e -> (high = true -> 1 <= s) ->
  In (Square (carry_colour true w) (digit_colour true s)
             (digit_colour high n) (carry_colour true e)) culik.
Proof.
  intros ? ? ? ? High. replace e with (s + w - 2 * n) by lia.
  assert (w = 0 \/ w = 1) as [-> | ->] by lia;
    (assert (s = 0 \/ s = 1 \/ s = 2) as [-> | [-> | ->]] by lia);
    (assert (n = 0 \/ n = 1) as [-> | ->] by lia); try (exfalso; lia);
    (destruct high; [specialize (High eq_refl)|]); cbn; auto 15; lia.
Qed.

Lemma tile_of_listed x i : in_bounds x -> In (tile_of x i) culik.
Proof.
  intros Bounds. pose proof (carry_bounds x i Bounds) as West.
  pose proof (carry_bounds x (i + 1) Bounds) as East.
  destruct x as [a b], Bounds as (? & ? & ?). unfold tile_of, carry, times_q in *.
  destruct (is_high (a, b)) eqn:High; [apply Z.leb_le in High | apply Z.leb_gt in High].
  - apply halving_tile; try easy.
    + split; [apply digit_at_least | apply digit_at_most]; lia.
    + unfold digit. lia.
    + intros ?%Z.leb_le. apply digit_at_least; lia.
  - apply tripling_tile; try easy.
    + split; [apply digit_at_least | apply digit_at_most]; lia.
    + split; [apply digit_at_least | apply digit_at_most]; lia.
    + unfold digit. lia.
Qed.

(** The bottom row has the number 1. *)
Theorem culik_tiles_rectangles : tiles_rectangles culik.
Proof.
  intros m n. exists (fun i j => tile_of (Nat.iter j times_q (1, 1)) (Z.of_nat i)).
  intros i j _ _. split; [|split; intros _].
  - apply tile_of_listed. induction j; [easy | now apply stays_in_bounds].
  - now rewrite Nat2Z.inj_succ.
  - reflexivity.
Qed.
