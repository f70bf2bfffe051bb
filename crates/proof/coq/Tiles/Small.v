(** The small Wang system of a padded machine. It has no walls, and few tiles have a background. *)
From Coq Require Import List NArith.
From Medvedev Require Import Statement.
From Medvedev.Tiles Require Import Numbering Machine Background Step.
Import ListNotations.

Inductive tile := Step (s : step_tile) (b : option (square N N)) | Floor | Start.

Definition all_tiles (B : background) (M : machine) : list tile :=
  pairs (fun s b => Step s (Some b)) (Outside L :: copy_tiles M) B ++
  map (fun s => Step s None) (Grow L :: Grow R :: head_tiles M) ++
  [Floor; Start].

(** What a tile has to its north. *)
Definition top (t : tile) : cell :=
  match t with Step s _ => north (step_edges s) | Floor => Void | Start => Head 0 0 end.

(** What the floor and start tiles accept to their south. *)
Definition finished (M : machine) (x : cell) : Prop :=
  match x with Void => False | Symbol _ => True | Head q a => rule_for M q a = None end.

(** If both tiles have a background, then edge [one] of the first is edge [other] of the second. *)
Definition backgrounds_match (one other : square N N -> N) (t u : tile) : Prop :=
  match t, u with Step _ (Some b), Step _ (Some c) => one b = other c | _, _ => True end.

Definition beside (t u : tile) : Prop :=
  match t, u with
  | Step s _, Step s' _ => merge (east (step_edges s)) = merge (west (step_edges s'))
  | Step _ _, _ | _, Step _ _ => False
  | _, _ => True
  end /\ backgrounds_match east west t u.

Definition under (M : machine) (t u : tile) : Prop :=
  match u with
  | Step s _ => top t = south (step_edges s)
  | _ => finished M (top t)
  end /\ backgrounds_match north south t u.

Definition both {P Q} (p : {P} + {~ P}) (q : {Q} + {~ Q}) : {P /\ Q} + {~ (P /\ Q)}.
Proof. destruct p, q; [left | right ..]; tauto. Defined.

Definition finished_dec M x : {finished M x} + {~ finished M x}.
Proof. destruct x; cbn; auto. destruct rule_for; [now right | now left]. Defined.

Definition backgrounds_match_dec one other t u :
  {backgrounds_match one other t u} + {~ backgrounds_match one other t u}.
Proof. destruct t as [? [] | |], u as [? [] | |]; cbn; auto using N.eq_dec. Defined.

Definition beside_dec t u : {beside t u} + {~ beside t u}.
Proof. apply both, backgrounds_match_dec. destruct t, u; auto using signal_eq_dec. Defined.

Definition under_dec M t u : {under M t u} + {~ under M t u}.
Proof. apply both, backgrounds_match_dec. destruct u; auto using cell_eq_dec, finished_dec. Defined.

Definition small_system (B : background) (M : machine) : system :=
  numbered (all_tiles B M) beside_dec (under_dec M).
