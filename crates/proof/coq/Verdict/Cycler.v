(** The checker for cyclers and translated cyclers: [Certificate::check] in Rust. *)
From Coq Require Import List NArith ZArith Bool Lia.
From Medvedev Require Import Statement Verdict.Zipper Verdict.Recurrence.
Import ListNotations.
Local Open Scope Z_scope.

(** After [start] steps the machine repeats the same [period] steps for ever, each time [shift]
    cells further to the right. *)
Record cycle := Cycle { start : N; period : positive; shift : Z }.

(** A part of the period. Cells are counted from where the head was when the period began. *)
Record walk := Walk { reached : zipper; position : Z; leftmost : Z; rightmost : Z }.

Definition walk_on (T : table) (now : option walk) :=
  match now with
  | Some (Walk z p l r) =>
      match rule_at T z with
      | Some rule => Some (Walk (follow rule z) (p + offset rule) (Z.min l p) (Z.max r p))
      | None => None
      end
  | None => None
  end.

(** Two sides of a tape agree in their first [n] cells. *)
Fixpoint agree (n : nat) (xs ys : list N) :=
  match n with
  | O => true
  | S n => if (hd 0 xs =? hd 0 ys)%N then agree n (tl xs) (tl ys) else false
  end.

(** On the side that the head leaves behind only the cells [within] its reach matter. *)
Definition side_returns (behind : bool) (within : Z) (xs ys : list N) :=
  agree (if behind then Z.to_nat within else length xs + length ys) xs ys.

Definition returns (z : zipper) (w : walk) :=
  (control (reached w) =? control z)%N && (scanned (reached w) =? scanned z)%N &&
  side_returns (0 <? position w) (- leftmost w) (to_left (reached w)) (to_left z) &&
  side_returns (position w <? 0) (rightmost w) (to_right (reached w)) (to_right z).

Definition repeats (M : machine) (C : cycle) :=
  let T := table_of M in
  match after T (start C) with
  | Some z =>
      match Pos.iter (walk_on T) (Some (Walk z 0 0 0)) (period C) with
      | Some w => (position w =? shift C) && returns z w
      | None => false
      end
  | None => false
  end.

(** * The checker is sound *)

Lemma agree_nth n : forall xs ys k,
  agree n xs ys = true -> (k < n)%nat -> nth k xs 0%N = nth k ys 0%N.
Proof.
  induction n as [|n IH]; intros xs ys k; [lia|]. cbn [agree].
  rewrite <- (nth_hd_tl xs), <- (nth_hd_tl ys).
  destruct (N.eqb_spec (hd 0%N xs) (hd 0%N ys)); [|easy].
  destruct k; cbn [nth]; auto with arith.
Qed.

Lemma side_returns_nth behind within xs ys k :
  side_returns behind within xs ys = true -> (behind = true -> Z.of_nat k < within) ->
  nth k xs 0%N = nth k ys 0%N.
Proof.
  intros H Hk. destruct behind.
  - apply (agree_nth _ _ _ _ H). specialize (Hk eq_refl). lia.
  - destruct (Nat.lt_ge_cases k (length xs + length ys)).
    + now apply (agree_nth _ _ _ _ H).
    + rewrite !nth_overflow by lia. reflexivity.
Qed.

(** The cells that the head will ever read, counted as in a walk. *)
Definition window (w : walk) (j : Z) :=
  (0 < position w -> leftmost w <= j) /\ (position w < 0 -> j <= rightmost w).

Lemma returns_cell z w j : returns z w = true -> window w j -> cell (reached w) j = cell z j.
Proof.
  intros [[[_ Ha%N.eqb_eq]%andb_prop Hl]%andb_prop Hr]%andb_prop [Hfrom Hto]. unfold cell.
  destruct (Z.ltb_spec j 0).
  - apply (side_returns_nth _ _ _ _ _ Hl). lia.
  - rewrite !nth_Z_cons. destruct (Z.leb_spec j 0); [assumption|].
    apply (side_returns_nth _ _ _ _ _ Hr). lia.
Qed.

Lemma walk_leads M z c n : shows z c -> forall w,
  Pos.iter (walk_on (table_of M)) (Some (Walk z 0 0 0)) n = Some w ->
  exists d, shows (reached w) d /\ head d = head c + position w /\
    forall W : Z -> Prop,
      (forall i, leftmost w <= i - head c <= rightmost w -> W i) -> leads M W c d.
Proof.
  intro Hc. induction n as [|n IH] using Pos.peano_ind; intro w.
  - cbn. apply (shows_step M) in Hc. destruct (rule_at _ z) as [r|]; [intros [= <-]|easy].
    destruct Hc as (d & Hstep & Hhead & Hd). exists d. cbn. repeat (split; [assumption|]).
    intros W HW. apply leads_once; [apply HW; lia | assumption].
  - rewrite Pos.iter_succ. destruct (Pos.iter _ _ n) as [[y p l r]|]; [cbn|easy].
    destruct (IH _ eq_refl) as (d & Hd%(shows_step M) & Hhead & Hleads). cbn in Hd, Hhead, Hleads.
    destruct (rule_at _ y) as [rule|]; [intros [= <-]|easy].
    destruct Hd as (e & Hstep & Hhead' & He). exists e. cbn. split; [assumption|]. split; [lia|].
    intros W HW. apply leads_trans with d.
    + apply Hleads. intros. apply HW. lia.
    + apply leads_once; [apply HW; lia | assumption].
Qed.

Theorem cycler_never_halts M C : repeats M C = true -> ~ halts M.
Proof.
  unfold repeats. destruct (after _ _) as [z|] eqn:Estart; [|easy].
  destruct (Pos.iter _ _ _) as [w|] eqn:Eperiod; [|easy]. intros [_ Hreturns]%andb_prop.
  apply after_shows in Estart as (c & Hc & ->).
  destruct (walk_leads _ _ _ _ Hc _ Eperiod) as (d & Hd & Hhead & Hleads).
  apply (recurrence M (fun i => window w (i - head c)) (position w) c d).
  - apply Hleads. unfold window. lia.
  - destruct Hc as [Hqc Hc], Hd as [Hqd Hd]. repeat split; [|assumption|].
    + unfold returns in Hreturns. rewrite !andb_true_iff, N.eqb_eq in Hreturns. intuition congruence.
    + intros i Hi%(returns_cell z _ _ Hreturns). rewrite <- Hc, <- Hd in Hi.
      etransitivity; [|etransitivity; [exact Hi|]]; f_equal; lia.
  - unfold window. lia.
Qed.
