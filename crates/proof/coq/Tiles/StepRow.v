(** A step row makes one step of a padded machine, and there is no other way to lay it.
    Both constructions rest on this file. *)
From Coq Require Import List ZArith Bool Lia.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Numbering Machine Step Padding.
Import ListNotations.
Local Open Scope Z_scope.

(** * The two sides, so that no argument is written twice *)

Definition sign (d : side) := match d with L => -1 | R => 1 end.
Definition opposite (d : side) := match d with L => R | R => L end.
Definition side_of (x : Z) := if x <? 0 then L else R.

(** The colour on side [d] of a tile. *)
Definition facing {Side End} (d : side) (t : square Side End) :=
  match d with L => west t | R => east t end.

Lemma side_listed d : In d [L; R].
Proof. destruct d; cbn; auto. Qed.

(** Induction from [x0] outward, to both sides. *)
Lemma outward_ind (P : Z -> Prop) x0 : P x0 ->
  (forall d x, 0 <= sign d * (x - x0) -> P x -> P (x + sign d)) -> forall x, P x.
Proof.
  intros First Next.
  assert (Both : forall d k, 0 <= k -> P (x0 + sign d * k)).
  { intros d. apply natlike_ind; [now rewrite Z.mul_0_r, Z.add_0_r|].
    intros k ? ?. rewrite Z.mul_succ_r, Z.add_assoc.
    apply Next; [destruct d; cbn [sign]; lia | easy]. }
  intros x. destruct (Z.le_ge_cases x0 x).
  - replace x with (x0 + 1 * (x - x0)) by lia. apply (Both R). lia.
  - replace x with (x0 + -1 * (x0 - x)) by lia. apply (Both L). lia.
Qed.

(** Splits on each comparison of integers in the goal, and drops the impossible cases. *)
Ltac compare_all :=
  repeat match goal with
  | |- context [?a <? ?b] => destruct (Z.ltb_spec a b); try (exfalso; lia)
  | |- context [?a =? ?b] => destruct (Z.eqb_spec a b); try (exfalso; lia)
  end.

(** Splits a step tile into the rows of the table [step_edges]. *)
Ltac each_step s := destruct s as [[]|[]|[] ?|[? ? ? [] ?]|[] ? ?].

(** * Single tiles *)

(** [s'] may stand on side [d] of [s], if void< and void> are not told apart. *)
Definition joins (d : side) (s s' : step_tile) :=
  merge (facing d (step_edges s)) = merge (facing (opposite d) (step_edges s')).

(** A rule tile shows the rule that the machine would apply. *)
Definition lawful (M : machine) (s : step_tile) :=
  match s with Apply r => rule_for M (state r) (read r) = Some r | _ => True end.

Lemma copy_or_head_lawful M s : In s (copy_tiles M) \/ In s (head_tiles M) -> lawful M s.
Proof.
  intros [(? & ? & -> & _)%in_pairs |
    [([q a] & _ & Hs)%in_flat_map | ([] & ? & -> & _)%in_pairs]%in_app_or];
    try easy.
  destruct rule_for eqn:E; [|easy]. destruct Hs as [<-|[]]. cbn.
  now destruct (rule_for_spec E) as (_ & -> & ->).
Qed.

Lemma head_tile_kind M s : In s (head_tiles M) ->
  match s with Apply _ | Arrive _ _ _ => True | _ => False end.
Proof.
  intros [([q a] & _ & Hs)%in_flat_map | ([] & ? & -> & _)%in_pairs]%in_app_or; [|easy].
  destruct rule_for; [now destruct Hs as [<-|[]] | easy].
Qed.

Lemma above_head M s q a : lawful M s -> south (step_edges s) = Head q a ->
  exists r, rule_for M q a = Some r /\ s = Apply r.
Proof. each_step s; cbn; intros ? [= <- <-] || intros ? [=]; eauto. Qed.

(** The signals that lead away from the head on side [d]. *)
Definition leads_away (d : side) (s : signal) :=
  match s with Tape e | Moving e _ => e = d | Beyond _ => False end.

(** Such a signal and the cell below leave no choice of the next tile. *)
Lemma next_forced d s u u' : leads_away d (facing d (step_edges s)) ->
  joins d s u -> joins d s u' -> south (step_edges u) = south (step_edges u') -> u = u'.
Proof.
  unfold joins. destruct (facing d (step_edges s)) as [|e|e p]; [easy | |]; intros ->;
    destruct d; each_step u; intros [=]; each_step u'; intros [=] [=]; congruence.
Qed.

(** The order void< < left < signals < right < void>, which a step tile never goes back in. *)
Definition rank (s : signal) : nat :=
  match s with Beyond L => 0 | Tape L => 1 | Moving _ _ => 2 | Tape R => 3 | Beyond R => 4 end.

(** * The row of a step *)

(** The tape after [t] steps has the cells from -t to t. *)
Definition picture (M : machine) (t : nat) (x : Z) : cell :=
  let c := run M t in
  if Z.of_nat t <? Z.abs x then Void
  else if x =? head c then Head (current c) (tape c x) else Symbol (tape c x).

(** The row between the pictures at times [t] and [t + 1]. It means nothing once M has halted. *)
Definition layout (M : machine) (t : nat) (x : Z) : step_tile :=
  let c := run M t in
  if Z.of_nat t + 1 <? Z.abs x then Outside (side_of x)
  else if Z.of_nat t <? Z.abs x then Grow (side_of x)
  else match rule_in M c with
  | None => Outside L
  | Some r =>
      if x =? head c then Apply r
      else if x =? head c + shift r then Arrive (side_of (x - head c)) (next r) (tape c x)
      else Copy (side_of (x - head c)) (tape c x)
  end.

Lemma picture_void M t x : picture M t x = Void <-> Z.of_nat t < Z.abs x.
Proof. unfold picture. compare_all; split; easy || lia. Qed.

Lemma picture_head {M} t : padded M ->
  let c := run M t in picture M t (head c) = Head (current c) (tape c (head c)).
Proof. intros Padded. pose proof (head_inside Padded t). unfold picture. cbn. now compare_all. Qed.

Lemma layout_outside M t x : Z.of_nat t + 1 < Z.abs x -> layout M t x = Outside (side_of x).
Proof. intros. unfold layout. now compare_all. Qed.

Lemma layout_grow M t d x : x = sign d * (Z.of_nat t + 1) -> layout M t x = Grow d.
Proof. unfold layout, side_of. destruct d; cbn [sign]; intros; now compare_all. Qed.

Section Row.
  Context {M t} (Padded : padded M) (Moves : step M (run M t) <> None).
  Let c := run M t.

  (** The rule of this step. Neither the cell that the head leaves nor the one that it enters is
      being grown. *)
  Lemma the_rule : exists b m p,
    let r := Rule (current c) (tape c (head c)) b m p in
    rule_in M c = Some r /\ run M (S t) = apply_rule r c /\
    Z.abs (head c) <= Z.of_nat t /\ Z.abs (head c + shift r) <= Z.of_nat t.
  Proof.
    pose proof (head_lags Padded t) as Lags. pose proof (head_inside Padded t).
    pose proof Moves as Rule. rewrite no_step in Rule.
    rewrite run_next in *. fold c in Lags, Rule |- *.
    destruct (rule_in M c) as [[q a b m p]|] eqn:E; [|easy].
    destruct (rule_for_spec E) as (_ & <- & <-). now exists b, m, p.
  Qed.

  Lemma layout_south x : south (step_edges (layout M t x)) = picture M t x.
  Proof.
    destruct the_rule as (b & m & p & E & _). unfold layout, picture. fold c. rewrite E.
    compare_all; subst; try now destruct side_of. now destruct m.
  Qed.

  Lemma layout_north x : north (step_edges (layout M t x)) = picture M (S t) x.
  Proof.
    destruct the_rule as (b & m & p & E & Next & ? & Lags). unfold layout, picture. fold c.
    rewrite E, Next. pose proof (blank_outside Padded t x) as Blank. fold c in Blank.
    destruct m; cbn [apply_rule shift moves head tape current next write] in *; compare_all;
      try easy; try rewrite Blank by easy; now destruct side_of.
  Qed.

  (** The signal between columns [x] and [x + 1]. *)
  Definition signal_after (r : rule) (x : Z) :=
    if x <? - Z.of_nat t - 1 then Beyond L
    else if Z.of_nat t <? x then Beyond R
    else if x <? head c then (if x =? head c + shift r then Moving L (next r) else Tape L)
    else if x + 1 =? head c + shift r then Moving R (next r) else Tape R.

  Lemma layout_signals r x : rule_in M c = Some r ->
    west (step_edges (layout M t x)) = signal_after r (x - 1) /\
    east (step_edges (layout M t x)) = signal_after r x.
  Proof.
    destruct the_rule as (b & m & p & E & _ & ? & Lags). unfold layout, signal_after, side_of.
    fold c. rewrite E. intros [= <-]. destruct m; cbn [shift moves next] in *; now compare_all.
  Qed.

  Lemma layout_across x : east (step_edges (layout M t x)) = west (step_edges (layout M t (x + 1))).
  Proof.
    destruct the_rule as (b & m & p & E & _).
    now rewrite (proj2 (layout_signals _ _ E)), (proj1 (layout_signals _ _ E)), Z.add_simpl_r.
  Qed.

  Lemma layout_meets d x :
    facing d (step_edges (layout M t x)) =
    facing (opposite d) (step_edges (layout M t (x + sign d))).
  Proof.
    destruct d; cbn; rewrite layout_across; [|easy]. now replace (x + -1 + 1) with x by lia.
  Qed.

  Lemma layout_joins d x : joins d (layout M t x) (layout M t (x + sign d)).
  Proof. unfold joins. now rewrite layout_meets. Qed.

  Lemma layout_leads_away d x : 0 <= sign d * (x - head c) -> Z.abs x <= Z.of_nat t ->
    leads_away d (facing d (step_edges (layout M t x))).
  Proof.
    destruct the_rule as (b & m & p & E & _). destruct (layout_signals _ x E) as [West East].
    destruct d; cbn [sign facing]; [rewrite West | rewrite East]; intros; unfold signal_after;
      now compare_all.
  Qed.

  (** The last cell of the tape hands [left] or [right] on to the tile that grows. *)
  Lemma layout_last d : facing d (step_edges (layout M t (sign d * Z.of_nat t))) = Tape d.
  Proof.
    rewrite layout_meets, (layout_grow M t d) by lia. now destruct d.
  Qed.

  Lemma layout_listed x :
    let s := layout M t x in
    (exists d, s = Outside d \/ s = Grow d) \/ In s (copy_tiles M) \/ In s (head_tiles M).
  Proof.
    destruct the_rule as (b & m & p & E & _). destruct (run_in_range Padded t) as [State Cells].
    destruct (rule_in_range Padded E) as (_ & _ & _ & Next). destruct (rule_for_spec E) as [Rule _].
    unfold layout. fold c in State, Cells |- *. rewrite E. cbv zeta. compare_all; eauto; right.
    - right. apply in_or_app. left. apply in_flat_map. exists (current c, tape c (head c)).
      split; [apply in_prod; now apply in_below|]. fold (rule_in M c). rewrite E. now left.
    - right. apply in_or_app. right.
      apply (pair_in (fun '(d, p) => Arrive d p) _ _ (_, _)); [|now apply in_below].
      apply filter_In. split; [apply in_prod; [apply side_listed | now apply in_below]|].
      apply existsb_exists. eexists. split; [exact Rule|]. unfold side_of.
      destruct m; cbn [shift moves] in *; compare_all; apply N.eqb_refl.
    - left. apply pair_in; [apply side_listed | now apply in_below].
  Qed.

  (** Tiles that stand on the picture, centred on column [x0], are those of the layout, as far as
      the two that grow. The tile above the head is its rule, and each tile forces the next. *)
  Lemma layout_forced (row : Z -> step_tile) x0 k : Z.of_nat t <= k <= Z.of_nat t + 1 ->
    (forall x, Z.abs x <= k ->
       lawful M (row (x0 + x)) /\ south (step_edges (row (x0 + x))) = picture M t x) ->
    (forall d x, Z.abs x <= k -> Z.abs (x + sign d) <= k ->
       joins d (row (x0 + x)) (row (x0 + x + sign d))) ->
    forall x, Z.abs x <= k -> row (x0 + x) = layout M t x.
  Proof.
    intros Hk Below Joins. pose proof (head_inside Padded t) as Inside. fold c in Inside.
    apply (outward_ind (fun x => Z.abs x <= k -> row (x0 + x) = layout M t x) (head c)).
    - intros [Lawful South]%Below. unfold c in South. rewrite (picture_head t Padded) in South.
      destruct (above_head _ _ _ _ Lawful South) as (r & E & Rule).
      unfold layout, rule_in. rewrite E. fold c. now compare_all.
    - intros d x Away IH Near.
      assert (Z.abs x <= Z.of_nat t /\ Z.abs x <= k) as [] by (destruct d; cbn [sign] in *; lia).
      apply (next_forced d (layout M t x)).
      + now apply layout_leads_away.
      + rewrite <- IH, Z.add_assoc by easy. now apply Joins.
      + apply layout_joins.
      + rewrite layout_south. now apply Below.
  Qed.
End Row.
