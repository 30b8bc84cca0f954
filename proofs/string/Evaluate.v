(** What the checks of the test vectors need, here and for rows and fingerprints. *)
From Hashfam Require Export common.Counting string.Definitions.

(** The patterned string of tests/model/vectors.txt. *)
Definition patterned (L : Z) : list Z :=
  let byte i := Z.land (Z.shiftr (i * i * 0x9e3779b97f4a7c15) 56) 255 in
  Z.iter L (fun rest i => byte i :: rest (i + 1)) (fun _ => []) L.

Lemma number_drawn n x : (0 <=? x) && (x <? n) = true -> In x (below n).
Proof. by move=> /andb_prop [/Z.leb_le Low /Z.ltb_lt High]; apply/in_below. Qed.

Lemma list_drawn count n l :
  (length l =? count)%nat && forallb (fun x => (0 <=? x) && (x <? n)) l = true ->
  In l (several count (below n)).
Proof.
  move=> /andb_prop [/Nat.eqb_eq Length /forallb_forall All]; apply/in_several; split=> //.
  by apply/Forall_forall => x /All /number_drawn.
Qed.

(** Shows that coefficients are among the draws, without unfolding those. *)
Ltac is_drawn :=
  lazymatch goal with
  | |- In (?a, ?b) (?l ** ?m) => refine (in_prod l m a b _ _); is_drawn
  | |- In ?l (several ?count (below ?n)) => refine (list_drawn count n l _); vm_compute; reflexivity
  | |- In ?x (below ?n) => refine (number_drawn n x _); vm_compute; reflexivity
  end.
