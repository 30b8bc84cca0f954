(** The three large moduli are prime. *)
From Coq Require Import ZArith Znumtheory.
From Hashfam Require Import primes.LucasLehmer.
Open Scope Z_scope.

Theorem prime_61 : prime (2 ^ 61 - 1).
Proof. apply (lucas_lehmer 60); vm_compute; auto. Qed.

Theorem prime_89 : prime (2 ^ 89 - 1).
Proof. apply (lucas_lehmer 88); vm_compute; auto. Qed.

Theorem prime_127 : prime (2 ^ 127 - 1).
Proof. apply (lucas_lehmer 126); vm_compute; auto. Qed.
