(** If the padded machine halts after s steps, then the small system tiles the (2s + 1) by (s + 1)
    torus: a floor row with one start tile, and s step rows. *)
From Coq Require Import List ZArith Lia.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Numbering Machine Background Step Small Periodic Padding StepRow.
Local Open Scope Z_scope.

(** A step tile as a tile of the small system. Only an outside or a copy tile keeps [b]. *)
Definition over (b : square N N) (s : step_tile) : tile :=
  match s with
  | Outside _ => Step (Outside L) (Some b)
  | Copy _ _ => Step s (Some b)
  | _ => Step s None
  end.

Definition grows (s : step_tile) := exists d, s = Grow d.

Lemma over_beside b b' s s' : joins R s s' -> grows s \/ grows s' \/ east b = west b' ->
  beside (over b s) (over b' s').
Proof.
  intros Joins Backgrounds. split; [now destruct s, s'|].
  destruct Backgrounds as [[d ->] | [[d ->] | ?]]; [easy | now destruct s | now destruct s, s'].
Qed.

Lemma over_under M t b s :
  top t = south (step_edges s) -> backgrounds_match north south t (over b s) ->
  under M t (over b s).
Proof. now destruct s. Qed.

Lemma over_top b s : top (over b s) = north (step_edges s).
Proof. now destruct s. Qed.

Section Run.
  Context {B M s g} (Padded : padded M) (Halts : halts_after M s)
    (Patch : patch B (Z.of_nat s + 1) s g).
  Let w := Z.of_nat s.

  (** The column of the background under column [x] of step [t]. The outside tiles pass from one
      end of the tape to the other round the back of the torus, and they meet no copy tile, so they
      count their columns from there. *)
  Definition column (t : nat) (x : Z) :=
    if x <? - Z.of_nat t - 1 then x + w + 1 else if Z.of_nat t + 1 <? x then x - w else x.

  (** The columns from -s to s. *)
  Definition block (x : Z) (y : nat) : tile :=
    match y with
    | O => if x =? 0 then Start else Floor
    | S t => over (g (column t x) t) (layout M t x)
    end.

  Lemma column_inside t x : Z.abs x <= w -> Z.abs (column t x) <= Z.of_nat s + 1.
  Proof. intros. unfold column. compare_all; lia. Qed.

  Lemma grows_at t x : Z.abs x = Z.of_nat t + 1 -> grows (layout M t x).
  Proof.
    intros. exists (side_of x). apply layout_grow. unfold side_of. compare_all; cbn [sign]; lia.
  Qed.

  Lemma block_listed x y : Z.abs x <= w -> (y <= s)%nat -> In (block x y) (all_tiles B M).
  Proof.
    intros Hx Hy. unfold all_tiles. rewrite !in_app_iff.
    destruct y as [|t]; cbn [block]; [destruct (x =? 0); cbn; auto|].
    assert (Back : In (g (column t x) t) B) by (apply Patch; [now apply column_inside | lia]).
    set (b := g _ t) in *.
    assert (Backed : forall u, In u (Outside L :: copy_tiles M) ->
      In (Step u (Some b)) (pairs (fun s b => Step s (Some b)) (Outside L :: copy_tiles M) B))
      by (intros; now apply (pair_in (fun s b => Step s (Some b)))).
    destruct (layout_listed Padded (proj1 Halts t Hy) x) as [(d & [-> | ->]) | [Copies | Heads]].
    - left. apply Backed. now left.
    - right. left. destruct d; cbn; auto.
    - left. destruct (proj1 (in_pairs _ _ _ _) Copies) as (d & a & E & _).
      rewrite E in *. apply Backed. now right.
    - right. left. replace (over b (layout M t x)) with (Step (layout M t x) None).
      + apply (in_map (fun s => Step s None)). now do 2 right.
      + apply head_tile_kind in Heads. now destruct (layout M t x).
  Qed.

  Lemma floor_beside x x' : beside (block x 0) (block x' 0).
  Proof. cbn. now do 2 destruct (_ =? 0). Qed.

  Lemma block_beside x t :
    Z.abs x <= w -> (t < s)%nat -> beside (block x (S t)) (block (x + 1) (S t)).
  Proof.
    intros Hx Early. apply over_beside; [apply (layout_joins Padded (proj1 Halts t Early) R)|].
    destruct (Z.eq_dec (Z.abs x) (Z.of_nat t + 1)); [auto using grows_at|].
    destruct (Z.eq_dec (Z.abs (x + 1)) (Z.of_nat t + 1)); [auto using grows_at|]. do 2 right.
    replace (column t (x + 1)) with (column t x + 1) by (unfold column; compare_all; lia).
    apply Patch; [now apply column_inside | lia].
  Qed.

  Lemma row_wraps t : (t < s)%nat -> beside (block w (S t)) (block (- w) (S t)).
  Proof.
    intros. cbn [block]. destruct (Nat.eq_dec (S t) s).
    - now rewrite (layout_grow M t R w), (layout_grow M t L (- w)) by (cbn [sign]; lia).
    - rewrite !layout_outside by lia. split; [easy|]. cbn.
      replace (column t (- w)) with (column t w + 1) by (unfold column; compare_all; lia).
      apply Patch; [apply column_inside|]; lia.
  Qed.

  Lemma block_top x t : (t <= s)%nat -> top (block x t) = picture M t x.
  Proof.
    intros Early. destruct t as [|t]; cbn [block].
    - unfold picture. cbn [run head]. now compare_all.
    - rewrite over_top. apply (layout_north Padded), Halts, Early.
  Qed.

  Lemma block_under x t : Z.abs x <= w -> (t < s)%nat -> under M (block x t) (block x (S t)).
  Proof.
    intros Hx Early. apply over_under.
    - rewrite block_top by lia. symmetry. apply (layout_south Padded), Halts, Early.
    - destruct t as [|t]; cbn [block]; [now destruct (x =? 0)|].
      destruct (Z.eq_dec (Z.abs x) (Z.of_nat (S t) + 1)) as [[d ->]%grows_at|];
        [now destruct (layout M t x)|].
      replace (column (S t) x) with (column t x) by (unfold column; compare_all; lia).
      destruct (Patch (column t x) t) as (_ & _ & ?); [now apply column_inside | lia |].
      now destruct (layout M t x), (layout M (S t) x).
  Qed.

  (** The last tape fills the circle, and its head has no rule. *)
  Lemma column_wraps x : Z.abs x <= w -> under M (block x s) (block x 0).
  Proof.
    intros. assert (Finished : finished M (top (block x s))).
    { rewrite block_top by easy. unfold picture.
      compare_all; [|easy]. subst x. apply no_step, Halts. }
    cbn [block]. destruct (x =? 0); (split; [easy|]); now destruct (block x s) as [? []| |].
  Qed.

  Lemma run_on_patch : exists f, periodic (all_tiles B M) beside (under M) (2 * s + 1) (s + 1) f.
  Proof.
    apply repeat_block with (lo := - w) (g := block); try lia. intros x y ? ?. split; [|split].
    - apply block_listed; lia.
    - destruct y as [|t]; [apply floor_beside|]. compare_all; [|apply block_beside; lia].
      replace x with w by lia. apply row_wraps. lia.
    - destruct (Nat.eqb_spec (S y) (s + 1)); [|apply block_under; lia].
      replace y with s by lia. apply column_wraps. lia.
  Qed.
End Run.

Theorem run_to_torus {B M s} : padded M -> tiles_rectangles B -> halts_after M s ->
  exists f, periodic (all_tiles B M) beside (under M) (2 * s + 1) (s + 1) f.
Proof.
  intros Padded [g Patch]%(tiles_patches (Z.of_nat s + 1) s) Halts.
  exact (run_on_patch Padded Halts Patch).
Qed.
