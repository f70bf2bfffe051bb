(** Culik's tiles tile no torus.

    The two kinds of tile share no side colour, so a row has one factor q, 3 or 1/2. Round a row the
    carries cancel, so the sum of its north digits is q times that of its south digits. No product
    of such factors is 1, so every sum is 0. A tile with two zeros has 0' to the south and 0 to the
    north, and so none lies on another. *)
From Coq Require Import List ZArith Lia.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Culik Periodic TorusToPeriodic.
Local Open Scope Z_scope.

Definition digit_value (c : N) : Z := match c with 2%N => 1 | 3%N => 2 | _ => 0 end.

(** In a halving row it is counted in halves. *)
Definition carry_value (c : N) : Z := match c with 0%N => -1 | 1%N => -2 | 4%N => 1 | _ => 0 end.

Definition halves (c : N) := (3 <=? c)%N.

(** The factor is [numerator h / denominator h]. *)
Definition numerator (h : bool) := if h then 1 else 3.
Definition denominator (h : bool) := if h then 2 else 1.

(** All that the proof uses of the 13 tiles. *)
Lemma culik_tile b : In b culik ->
  let h := halves (west b) in
  halves (east b) = h /\
  numerator h * digit_value (south b) + carry_value (west b) =
    denominator h * digit_value (north b) + carry_value (east b) /\
  (digit_value (south b) = 0 -> digit_value (north b) = 0 -> south b = 1%N /\ north b = 0%N).
Proof. intros Listed. now repeat destruct Listed as [<-|Listed]. Qed.

Lemma digit_value_nonneg c : 0 <= digit_value c.
Proof. now destruct c as [|[[]|[]|]]. Qed.

Section Torus.
  Context {m n f} (F : matching culik m n f).

  (** The sum of the first [k] south digits of row [y]. *)
  Fixpoint sum (y k : nat) : Z :=
    match k with O => 0 | S k => sum y k + digit_value (south (f (Z.of_nat k) y)) end.

  Lemma row_multiplies y : exists h, numerator h * sum y m = denominator h * sum (S y) m.
  Proof.
    set (h := halves (west (f 0 y))). exists h.
    assert (Prefix : forall k, halves (west (f (Z.of_nat k) y)) = h /\
      numerator h * sum y k + carry_value (west (f 0 y)) =
      denominator h * sum (S y) k + carry_value (west (f (Z.of_nat k) y))).
    { induction k as [|k [Kind IH]]; [cbn; split; [easy | lia]|].
      destruct (culik_tile _ (listed F (Z.of_nat k) y)) as (Same & Balance & _). rewrite Kind in *.
      cbn [sum]. rewrite Nat2Z.inj_succ, <- Z.add_1_r, <- (across F), <- (upward F).
      split; [easy | lia]. }
    destruct (Prefix m) as [_ Round].
    rewrite (row_repeats F 0 y : f (Z.of_nat m) y = _) in Round. lia.
  Qed.

  (** Over several rows the factor is odd/even, or else it is a whole number above 1. *)
  Lemma rows_multiply k y : exists a b, (2 * a + 1) * sum y m = b * sum (k + y) m /\
    ((exists half, b = 2 * half) \/ b = 1 /\ Z.of_nat k <= a).
  Proof.
    induction k as [|k (a & b & IH & Shape)]; [exists 0, 1; cbn [Nat.add]; lia|].
    destruct (row_multiplies (k + y)) as [[] Row]; cbn [numerator denominator Nat.add] in *.
    - exists a, (2 * b). split; [nia | eauto].
    - exists (3 * a + 1), b. split; [nia|]. destruct Shape; [now left | right; lia].
  Qed.

  Lemma sums_vanish y : sum y m = 0.
  Proof.
    destruct (rows_multiply n y) as (a & b & Round & Shape).
    assert (Same : forall k, sum (n + y) k = sum y k).
    { induction k as [|k IH]; [easy|]. cbn. now rewrite IH, (column_repeats F). }
    rewrite Same in Round. pose proof (has_height F).
    destruct (Z.eq_dec (sum y m) 0) as [|Nonzero]; [easy|].
    apply Z.mul_reg_r in Round; [|easy]. destruct Shape as [[]|]; lia.
  Qed.

  Lemma digits_vanish y : digit_value (south (f 0 y)) = 0.
  Proof.
    assert (Part : forall k, digit_value (south (f 0 y)) <= sum y (S k)).
    { induction k as [|k IH]; [cbn; lia|].
      pose proof (digit_value_nonneg (south (f (Z.of_nat (S k)) y))). cbn [sum] in *. lia. }
    specialize (Part (pred m)). rewrite Nat.succ_pred_pos, sums_vanish in Part by apply F.
    pose proof (digit_value_nonneg (south (f 0 y))). lia.
  Qed.

  Lemma two_zeros y : south (f 0 y) = 1%N /\ north (f 0 y) = 0%N.
  Proof. apply (culik_tile _ (listed F 0 y)); [|rewrite (upward F)]; apply digits_vanish. Qed.
End Torus.

Theorem culik_no_torus : ~ tiles_torus (system_of_tileset culik).
Proof.
  intros (m & n & f & F)%tileset_torus_iff.
  destruct (two_zeros F 0) as [_ Lower], (two_zeros F 1) as [Upper _].
  rewrite (upward F), Upper in Lower. discriminate.
Qed.
