(** A run that ends shows that the machine halts. *)
From Coq Require Import NArith.
From Medvedev Require Import Statement Verdict.Zipper.

(** M makes exactly this many steps. *)
Definition ends_after (M : machine) (steps : N) :=
  let T := table_of M in
  match after T steps with
  | Some z => match rule_at T z with None => true | Some _ => false end
  | None => false
  end.

Theorem run_halts M steps : ends_after M steps = true -> halts M.
Proof.
  unfold ends_after. destruct (after _ steps) as [z|] eqn:E; [|easy].
  apply after_shows in E as (c & Hc%(shows_step M) & ->).
  destruct (rule_at _ z); [easy|]. intros _. now apply halts_now.
Qed.
