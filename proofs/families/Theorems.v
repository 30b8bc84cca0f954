(** What is proved about the integer families. Guarantees.v and Definitions.v define the terms.

    The theorems allow every parameter that the library accepts, and some that it refuses. *)
From Coq Require Import Znumtheory.
From Hashfam Require Import Guarantees families.Definitions.
From Hashfam Require common.Bits families.Modular families.Interpolation families.Shifts.
From Hashfam Require families.Tables families.BinaryField families.Circuits.

(** * Modulo a prime

    primes/Theorems.v shows that 2^61 - 1 and 2^89 - 1 are prime. *)

Theorem carter_wegman_universal : forall p m, prime p -> 0 < m ->
  universal (carter_wegman p m) 1.
Proof. intros; apply Modular.carter_wegman_universal_proof; auto using prime_ge_2. Qed.

Theorem carter_wegman_independent : forall p m, prime p -> 0 < m ->
  independent (carter_wegman p m) 2 (independence_skew p m 2 * (p / (p - 1)%Z)).
Proof. intros; apply Modular.carter_wegman_independent_proof; auto using prime_ge_2. Qed.

Theorem polynomial_independent : forall k p m, prime p -> 0 <= k -> 0 < m ->
  folded_from (polynomial k p m) p k.
Proof. exact Interpolation.polynomial_proof. Qed.

Theorem dot_product_universal : forall d m, 0 <= d -> prime m ->
  universal (dot_product d m) 1.
Proof. exact Modular.dot_product_proof. Qed.

Theorem dot_product_digits_universal : forall d m, prime m ->
  universal (dot_product_digits d m) 1.
Proof. exact Modular.dot_product_digits_proof. Qed.

(** * Modulo a power of two *)

Theorem multiply_shift_universal : forall l, 0 <= l <= 64 ->
  universal (multiply_shift (2 ^ l)) 2.
Proof. exact Shifts.multiply_shift_proof. Qed.

Theorem multiply_add_shift_independent : forall m, 0 < m ->
  folded_from (multiply_add_shift m) (2 ^ 64) 2.
Proof. exact Shifts.multiply_add_shift_proof. Qed.

Theorem pair_multiply_shift_independent : forall m, 0 < m ->
  folded_from (pair_multiply_shift m) (2 ^ 32) 2.
Proof. exact Shifts.pair_multiply_shift_proof. Qed.

(** * Tables *)

Theorem tabulation_independent : forall b key_bits m, 0 < b -> 0 < key_bits -> 0 < m ->
  folded_from (tabulation b key_bits m) (entry_bound m) 3.
Proof. exact Tables.tabulation_proof. Qed.

(** With two characters or more, 4-independence needs c >= m, which 3-independence gives anyway. *)
Theorem tabulation_not_4_independent : forall b key_bits m c,
  0 < b < key_bits -> is_power_of_two m = true ->
  independent (tabulation b key_bits m) 4 c -> (m <= c)%Q.
Proof. exact Tables.tabulation_limit_proof. Qed.

Theorem tornado_independent : forall b d key_bits m, 0 < b -> 0 <= d -> 0 < key_bits -> 0 < m ->
  folded_from (tornado b d key_bits m) (entry_bound m) 3.
Proof. exact Tables.tornado_proof. Qed.

(** * The field of 2^64 elements *)

(** This is the irreducibility of t^64 + t^4 + t^3 + t + 1. *)
Theorem words_have_inverses : forall a, word a -> a <> 0 -> exists b, word b /\ times b a = 1.
Proof. exact BinaryField.binary_field_proof. Qed.

Theorem binary_polynomial_independent : forall k m, 0 < k -> 0 < m ->
  folded_from (binary_polynomial k m) (2 ^ 64) k.
Proof. exact Circuits.binary_polynomial_proof. Qed.

(** * For every family *)

Theorem exact_when_range_divides : forall r m k, 0 < r -> 0 < m -> 0 <= k -> (m | r) ->
  (independence_skew r m k == 1 /\ collision_skew r m == 1)%Q.
Proof. exact Fold.skews_exact. Qed.

Theorem good_in_any_bits : forall C K (F : family C K) k c l places,
  0 <= k -> (0 <= c)%Q -> 0 <= l -> range F = 2 ^ l -> independent F k c ->
  NoDup places -> Forall (fun i => 0 <= i < l) places ->
  independent (folded F (keep_bits places) (2 ^ size places)) k c.
Proof. exact @Bits.any_bits_proof. Qed.
