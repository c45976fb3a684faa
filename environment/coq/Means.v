(** * Whole numbers, and means over lists. *)
From Coq Require Import Lra Lia ZArith.
From SkiRental Require Import Definitions.

Ltac by_cases :=
  unfold min, max, abs, pos, choice in *;
  repeat match goal with
  | |- context [decide ?c] => destruct (decide c)
  | _ : context [decide ?c] |- _ => destruct (decide c)
  end; try lra.

Lemma floor_is u : floor u <= u /\ u < floor u + 1.
Proof. unfold floor. destruct (base_Int_part u). lra. Qed.
Lemma whole_number z : whole (IZR z).
Proof.
  unfold whole, floor, Int_part. rewrite <- (tech_up _ (z + 1)); [f_equal; lia | ..];
  rewrite plus_IZR; lra.
Qed.
Lemma whole_floor u : whole (floor u). Proof. apply whole_number. Qed.
Lemma whole_plus {u v} : whole u -> whole v -> whole (u + v).
Proof. intros -> ->. unfold floor. rewrite <- plus_IZR. apply whole_number. Qed.
Lemma whole_minus {u v} : whole u -> whole v -> whole (u - v).
Proof. intros -> ->. unfold floor. rewrite <- minus_IZR. apply whole_number. Qed.
Lemma whole_times {u v} : whole u -> whole v -> whole (u * v).
Proof. intros -> ->. unfold floor. rewrite <- mult_IZR. apply whole_number. Qed.
Lemma whole_choice c {u v} : whole u -> whole v -> whole (If c then u else v).
Proof. by_cases; auto. Qed.
Lemma whole_nat n : whole (INR n). Proof. rewrite INR_IZR_INZ. apply whole_number. Qed.
#[export] Hint Resolve whole_number whole_floor whole_plus whole_minus whole_nat : core.

Lemma apart {u v} : whole u -> whole v -> u <= v \/ v + 1 <= u.
Proof.
  intros -> ->. unfold floor. rewrite <- plus_IZR.
  destruct (Z_le_gt_dec (Int_part u) (Int_part v)); [left | right]; apply IZR_le; lia.
Qed.
Lemma count_is u : whole u -> 0 <= u -> INR (count u) = u.
Proof.
  intros W H. unfold count. rewrite INR_IZR_INZ, Z2Nat.id; [easy |].
  apply le_IZR. now rewrite W in H.
Qed.
Lemma count_next u : whole u -> 1 <= u -> count u = S (count (u - 1)).
Proof. intros. apply INR_eq. rewrite S_INR, !count_is; auto; lra. Qed.

Section Means.
  Context {X : Type} (d : list (R * X)).
  Ltac along := unfold total, mean; induction d as [| a l IH]; simpl; rewrite ?IH; try lra.

  Lemma mean_plus g h : mean d (fun t => g t + h t) = mean d g + mean d h. Proof. along. Qed.
  Lemma mean_minus g h : mean d (fun t => g t - h t) = mean d g - mean d h. Proof. along. Qed.
  Lemma mean_left c g : mean d (fun t => c * g t) = c * mean d g. Proof. along. Qed.
  Lemma mean_right g c : mean d (fun t => g t * c) = mean d g * c. Proof. along. Qed.
  Lemma mean_scaled c : mean d (fun _ => c) = c * total d. Proof. along. Qed.
  Lemma mean_fixed c : total d = 1 -> mean d (fun _ => c) = c.
  Proof. intros T. rewrite mean_scaled, T. lra. Qed.
  Lemma mean_share w g : mean (share w d) g = w * mean d g. Proof. along. Qed.
  Lemma mean_app e g : mean (d ++ e) g = mean d g + mean e g. Proof. along. Qed.
  Lemma mean_moved {Y} (m : X -> Y) g : mean (moved d m) g = mean d (fun t => g (m t)).
  Proof. along. Qed.
  Lemma mean_same g h : always d (fun t => g t = h t) -> mean d g = mean d h.
  Proof. unfold always. induction d as [| a l IH]; simpl; intros H; [| rewrite IH, H]; auto. Qed.
  Lemma mean_below g h : nonnegative d -> always d (fun t => g t <= h t) -> mean d g <= mean d h.
  Proof.
    unfold nonnegative, always. induction d; simpl; intros N H; [lra |].
    apply Rplus_le_compat; auto using Rmult_le_compat_l.
  Qed.
  Lemma mean_strictly g h :
    nonnegative d -> always d (fun t => g t < h t) -> 0 < total d -> mean d g < mean d h.
  Proof.
    unfold nonnegative, always. induction d as [| a l IH]; unfold total; simpl; [lra |].
    intros N H T. destruct (N a) as [P | Z]; auto.
    - apply Rplus_lt_le_compat; auto using Rmult_lt_compat_l.
      clear - N H. induction l; simpl in *; [lra |].
      apply Rplus_le_compat; [apply Rmult_le_compat_l, Rlt_le | apply IHl]; intuition.
    - rewrite <- Z in *. enough (mean l g < mean l h) by lra. apply IH; auto. unfold total. lra.
  Qed.

  Lemma always_imply (P Q : X -> Prop) : always d P -> (forall t, P t -> Q t) -> always d Q.
  Proof. unfold always. auto. Qed.
  Lemma always_share w P : always d P -> always (share w d) P.
  Proof. intros H a [c [<- I]]%in_map_iff. exact (H c I). Qed.
  Lemma always_app e P : always d P -> always e P -> always (d ++ e) P.
  Proof. intros D E a []%in_app_or; auto. Qed.
  Lemma always_moved {Y} (m : X -> Y) P : always d (fun t => P (m t)) -> always (moved d m) P.
  Proof. intros H a [c [<- I]]%in_map_iff. exact (H c I). Qed.
  Lemma nonnegative_share w : 0 <= w -> nonnegative d -> nonnegative (share w d).
  Proof. intros W H a [c [<- I]]%in_map_iff. apply Rmult_le_pos; auto. Qed.
  Lemma nonnegative_app e : nonnegative d -> nonnegative e -> nonnegative (d ++ e).
  Proof. intros D E a []%in_app_or; auto. Qed.
  Lemma nonnegative_moved {Y} (m : X -> Y) : nonnegative d -> nonnegative (moved d m).
  Proof. intros H a [c [<- I]]%in_map_iff. exact (H c I). Qed.
End Means.

Lemma mean_point t g : mean (point t) g = g t. Proof. simpl. lra. Qed.
Lemma mean_swap (d e : dist) g :
  mean d (fun t => mean e (g t)) = mean e (fun u => mean d (fun t => g t u)).
Proof.
  induction d as [| a d IH]; simpl; [rewrite mean_scaled; lra |].
  now rewrite IH, mean_plus, mean_left.
Qed.

(** Every list has a last day. *)
Lemma horizon (d : dist) : {n | endsBy n d}.
Proof.
  induction d as [| a d (n & W & L & H)]; [exists 1; repeat split; auto; (lra || easy) |].
  exists (max n (floor (snd a) + 1)). pose proof (floor_is (snd a)).
  repeat split; [apply whole_choice; auto | by_cases | intros c [<- | I%H]; by_cases].
Qed.

(** The plan that draws its two ends independently. *)
Definition product (d e : dist) : moves :=
  flat_map (fun a => share (fst a) (moved e (pair (snd a)))) d.
Lemma over_product d e g : over (product d e) g = mean d (fun x => mean e (g x)).
Proof.
  unfold over. induction d as [| a d IH]; simpl; [easy |].
  now rewrite mean_app, mean_share, mean_moved, IH.
Qed.
Lemma product_is d e : total d = 1 -> total e = 1 ->
  carries (product d e) d e /\ joins (product d e) d e /\
  (nonnegative d -> nonnegative e -> nonnegative (product d e)).
Proof.
  intros D E. split; [| split].
  - intros g. rewrite !over_product, mean_fixed by easy. split; [| easy].
    apply mean_same. intros a _. now apply mean_fixed.
  - intros P Q HP HQ c (a & I & J)%in_flat_map. revert c J.
    apply (always_share _ _ (fun xy => P (fst xy) /\ Q (snd xy))), always_moved.
    intros c J. simpl. auto.
  - intros HD HE c (a & I & J)%in_flat_map. revert c J.
    apply nonnegative_share, nonnegative_moved; auto.
Qed.
