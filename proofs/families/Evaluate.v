(** How the test vectors are checked. *)
From Hashfam Require Export common.Counting families.Definitions.

#[global] Opaque below.

(** f is one of the draws that the theorems count, and the last key is in the universe. *)
Definition admits {C K} (F : family C K) (f : C) (last : K) := In f (draws F) /\ universe F last.

(** The legend of tests/model/vectors.txt defines these. *)
Definition golden := 0x9e3779b97f4a7c15.
Definition patterned_key (U i : Z) : Z :=
  (if i <? 192 then 2 ^ (i / 3) + i mod 3 - 1 else (i * i * golden) mod 2 ^ 64) mod U.
Definition checksum (words : list Z) : Z :=
  fold_left (fun s w => let t := ((s + w + 1) * golden) mod 2 ^ 64 in
    Z.lxor t (Z.shiftr t 32)) words 0.

(** * Membership in a list of draws, without building the list *)

Definition tests {A} (S : list A) (test : A -> bool) := forall a, test a = true -> In a S.

Lemma tests_below n : tests (below n) (fun x => (0 <=? x) && (x <? n))%bool.
Proof. by move=> x ?; apply/in_below; lia. Qed.

Lemma tests_map g back S test :
  tests S test -> tests (map g S) (fun x : Z => (g (back x : Z) =? x) && test (back x))%bool.
Proof. by move=> H x /andb_prop [/Z.eqb_eq {2}<- /H]; apply: in_map. Qed.

Lemma tests_prod {A B} (S : list A) (T : list B) s t :
  tests S s -> tests T t -> tests (list_prod S T) (fun '(a, b) => s a && t b)%bool.
Proof. by move=> Hs Ht [a b] /andb_prop [/Hs ? /Ht ?]; apply: in_prod. Qed.

Lemma tests_several {A} n (S : list A) test :
  tests S test -> tests (several n S) (fun l => (length l =? n)%nat && forallb test l)%bool.
Proof.
  move=> H l /andb_prop [/Nat.eqb_eq ? /forallb_forall all]; apply/in_several; split=> //.
  by apply/Forall_forall => a /all /H.
Qed.

Lemma tests_each {A} (g : Z -> list A) places test : (forall i, tests (g i) (test i)) ->
  tests (each (map g places))
        (fun l => (length l =? length places)%nat && forallb (fun '(i, a) => test i a)
          (combine places l))%bool.
Proof.
  move=> H l /andb_prop [/Nat.eqb_eq]; rewrite in_each.
  by elim: places l => [|i places IH] [|a l] //= [?] /andb_prop [/H ? ?]; auto.
Qed.

Ltac find_test :=
  lazymatch goal with
  | |- tests (below _) _ => apply tests_below
  | |- tests (map Z.succ _) _ => apply (tests_map _ Z.pred); find_test
  | |- tests (map _ _) _ => apply (tests_map _ Z.div2); find_test
  | |- tests (list_prod _ _) _ => apply tests_prod; find_test
  | |- tests (tables _ _) _ => apply tests_several, tests_below
  | |- tests (several _ _) _ => apply tests_several; find_test
  | |- tests (each _) _ => apply tests_each; intro; find_test
  end.

(** Evaluating a whole family would build its draws, so each check takes out its own field first. *)
Ltac fields :=
  cbv beta iota zeta delta [admits draws universe hash carter_wegman polynomial dot_product
    dot_product_digits multiply_shift multiply_add_shift pair_multiply_shift tabulation tornado
    binary_polynomial].

(** Qed does the computing. *)
Ltac same_values := fields;
  lazymatch goal with |- _ = ?values => vm_cast_no_check (eq_refl values) end.

Ltac is_drawn :=
  fields; split;
  [ lazymatch goal with |- In ?f ?S =>
      let H := fresh in eassert (H : tests S _) by find_test; apply H; vm_compute; reflexivity end
  | vm_compute; repeat constructor; discriminate ].
