(** Sections 3 to 5 together: α_D is in ML iff D tiles no torus. *)
From Coq Require Import NArith Arith Wf_nat Lia Classical_Prop.
From Medvedev Require Import Statement Code.Sets Code.Role Code.Order Code.Realization Code.Lifting.
From Medvedev Require Import Code.Carrier Code.RealizationToTorus Code.TorusToRealization.
From Medvedev Require Import Formula.Forcing Formula.Alpha.
From Medvedev Require Import Formula.RealizationToCountermodel Formula.CountermodelToRealization.

(** Theorem 5.8. *)
Theorem recognition D n : ~ valid n (alpha_of D) <-> realizable_on D (first n).
Proof.
  split; [|apply realization_to_countermodel].
  intro Hinvalid. apply NNPP. intro Hnone. apply Hinvalid.
  intros v X Hv HX. apply forces_Imp. intros W HW HGamma. apply NNPP. intro Hroot.
  destruct (successor_trans _ X W HX HW) as [Hnonempty Hsub].
  apply Hnone, (realizable_superset D _ W Hsub).
  exact (countermodel_to_realization D v W Hv HGamma Hnonempty Hroot).
Qed.

(** Corollary 5.9, first part. *)
Corollary finite_recognition D : realizable D <-> ~ ML (alpha_of D).
Proof.
  split.
  - intros [n H%recognition] HML. exact (H (HML n)).
  - intro H. apply NNPP. intro Hnone. apply H. intro n. apply NNPP. intros Hn%recognition.
    apply Hnone. now exists n.
Qed.

(** Corollary 5.9, second part. *)
Corollary carrier_sizes D :
  realizable D -> exists least, 2 <= least /\ forall n, realizable_on D (first n) <-> least <= n.
Proof.
  intro H.
  destruct (dec_inh_nat_subset_has_unique_least_element _ (fun n => classic _) H)
    as (least & [Hleast Hmin] & _).
  exists least. split.
  - (* Otherwise the carrier would lie in a singleton, whose role is maximal. *)
    destruct Hleast as [bears R]. destruct (bears_nonempty R (H0_root R)) as [k Hk].
    destruct (H0_singleton R k Hk) as (x & Hmax & Hx). apply Nat.nlt_ge. intro Hsmall.
    enough (x = Root) by now subst.
    apply (max_below x Root Hmax), (H1_b R Hx (H0_root R)). unfold first, singleton in *. lia.
  - intro n. split; [apply Hmin|]. intro Hn.
    apply (realizable_superset D _ (first least)); [unfold first; lia | exact Hleast].
Qed.

(** Theorems 3.3 and 4.5. *)
Theorem torus_iff_realizable D : tiles_torus D <-> realizable D.
Proof.
  split; [|apply realization_to_torus].
  intros (m & n & tau & H%torus_to_realization). eexists. exact H.
Qed.

(** Theorem 4.5 and Proposition 5.3: a tiling names a frame that refutes α. *)
Theorem tiling_refutes D m n tau : tiling D m n tau -> ~ valid (carrier_size D m n) (alpha_of D).
Proof. intro H. exact (realization_to_countermodel _ _ (torus_to_realization D m n tau H)). Qed.

Theorem torus_iff_not_ML D : tiles_torus D <-> ~ ML (alpha_of D).
Proof. rewrite torus_iff_realizable. apply finite_recognition. Qed.

Theorem ML_iff_no_torus D : ML (alpha_of D) <-> ~ tiles_torus D.
Proof. rewrite torus_iff_not_ML. split; [auto | apply NNPP]. Qed.
