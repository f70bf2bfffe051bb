(** A configuration that Coq can compute with: the tape is two lists, which meet at the head. *)
From Coq Require Import List NArith ZArith FMapPositive Lia.
From Medvedev Require Import Statement.
Import ListNotations.

(** * The rules, filed by state, so that a step of a large machine does not read them all *)

Definition table := PositiveMap.t (list rule).

Definition rules_of (T : table) (q : N) :=
  match PositiveMap.find (N.succ_pos q) T with Some rs => rs | None => [] end.

Definition table_of (M : machine) : table :=
  let file r T := PositiveMap.add (N.succ_pos (state r)) (r :: rules_of T (state r)) T in
  fold_right file (PositiveMap.empty _) (rules M).

Fixpoint reading (a : N) (rs : list rule) :=
  match rs with [] => None | r :: rs => if (read r =? a)%N then Some r else reading a rs end.

Lemma table_has_the_rules M q a :
  reading a (rules_of (table_of M) q) = find (fun r => (state r =? q) && (read r =? a))%N%bool (rules M).
Proof.
  unfold table_of. induction (rules M) as [|r rs IH]; cbn [fold_right find]; unfold rules_of at 1.
  - now rewrite PositiveMap.gempty.
  - destruct (N.eqb_spec (state r) q) as [-> | Hq].
    + rewrite PositiveMap.gss. cbn [reading andb]. now rewrite IH.
    + rewrite PositiveMap.gso; [exact IH|].
      intros E%(f_equal Pos.pred_N). rewrite !N.pos_pred_succ in E. congruence.
Qed.

(** * Steps *)

(** Each list begins next to the head, and beyond its end the tape is blank. *)
Record zipper := Zipper { control : N; to_left : list N; scanned : N; to_right : list N }.

Definition rule_at (T : table) (z : zipper) := reading (scanned z) (rules_of T (control z)).

Definition follow (r : rule) (z : zipper) :=
  let 'Zipper _ ls _ rs := z in
  match moves r with
  | Left => Zipper (next r) (tl ls) (hd 0%N ls) (write r :: rs)
  | Stay => Zipper (next r) ls (write r) rs
  | Right => Zipper (next r) (write r :: ls) (hd 0%N rs) (tl rs)
  end.

Definition advance (T : table) (now : option zipper) :=
  match now with
  | Some z => match rule_at T z with Some r => Some (follow r z) | None => None end
  | None => None
  end.

(** The configuration after [n] steps, unless the machine halts sooner. *)
Definition after (T : table) (n : N) := N.iter n (advance T) (Some (Zipper 0 [] 0 [])).

(** * They are the steps of [Statement] *)

Local Open Scope Z_scope.

(** The symbol [j] cells to the right of the head. *)
Definition cell (z : zipper) (j : Z) :=
  if j <? 0 then nth (Z.to_nat (- j - 1)) (to_left z) 0%N
  else nth (Z.to_nat j) (scanned z :: to_right z) 0%N.

Definition shows (z : zipper) (c : configuration) :=
  current c = control z /\ forall j, tape c (head c + j) = cell z j.

Definition offset (r : rule) := match moves r with Left => -1 | Stay => 0 | Right => 1 end.

Lemma nth_hd_tl (l : list N) k : nth k (hd 0%N l :: tl l) 0%N = nth k l 0%N.
Proof. now destruct l, k as [|[|]]. Qed.

Lemma nth_Z_cons (a : N) l j :
  nth (Z.to_nat j) (a :: l) 0%N = if j <=? 0 then a else nth (Z.to_nat (j - 1)) l 0%N.
Proof.
  destruct (Z.leb_spec j 0).
  - now replace (Z.to_nat j) with O by lia.
  - now replace (Z.to_nat j) with (S (Z.to_nat (j - 1))) by lia.
Qed.

Lemma cell_follow r z j :
  cell (follow r z) j = if offset r + j =? 0 then write r else cell z (offset r + j).
Proof.
  destruct z as [q ls a rs]. unfold follow, offset, cell.
  destruct (moves r); cbn [to_left scanned to_right].
  1: rewrite <- (nth_hd_tl ls).
  3: rewrite (nth_Z_cons a), <- (nth_hd_tl rs).
  all: rewrite !nth_Z_cons.
  all: repeat match goal with
       | |- context [?x <? ?y] => destruct (Z.ltb_spec x y); try lia
       | |- context [?x <=? ?y] => destruct (Z.leb_spec x y); try lia
       | |- context [?x =? ?y] => destruct (Z.eqb_spec x y); try lia
       end; f_equal; lia.
Qed.

Lemma shows_step M z c : shows z c ->
  match rule_at (table_of M) z with
  | None => step M c = None
  | Some r => exists d, step M c = Some d /\ head d = head c + offset r /\ shows (follow r z) d
  end.
Proof.
  intros [Hq Htape]. unfold rule_at, step. rewrite table_has_the_rules, Hq.
  replace (tape c (head c)) with (scanned z) by (now rewrite <- (Z.add_0_r (head c)), Htape).
  destruct (find _ _) as [r|]; [|reflexivity].
  eexists. repeat split; cbn [current head tape].
  - destruct z. unfold follow. now destruct (moves r).
  - intro j. fold (offset r). rewrite cell_follow, <- Htape, Z.add_assoc.
    destruct (Z.eqb_spec (head c + offset r + j) (head c)), (Z.eqb_spec (offset r + j) 0);
      reflexivity || lia.
Qed.

Lemma halts_from_step M c d : step M c = Some d -> (halts_from M c <-> halts_from M d).
Proof. intro E. split; [intros [|]; congruence | now apply halts_later]. Qed.

(** Whether M halts can be asked from any point of its run. *)
Lemma after_shows M n : forall z,
  after (table_of M) n = Some z -> exists c, shows z c /\ (halts M <-> halts_from M c).
Proof.
  unfold after. apply N.iter_invariant.
  - intros [y|] IH z; [cbn|easy]. destruct (IH y eq_refl) as (c & Hc%(shows_step M) & Hhalts).
    destruct (rule_at _ y) as [r|]; [intros [= <-]|easy]. destruct Hc as (d & Hstep & _ & Hd).
    exists d. now rewrite Hhalts, (halts_from_step M c d).
  - intros z [= <-]. unfold halts. eexists. split; [|reflexivity]. split; [reflexivity|].
    intro j. unfold cell. cbn. now destruct (j <? 0), (Z.to_nat (- j - 1)), (Z.to_nat j) as [|[|]].
Qed.
