/**
 * Has the library work out a formula on a case, and searches for counterexamples. It shares no
 * reasoning with the logic, so it can catch a wrong definition or an unsound rule.
 */
package org.skirental.proof.internal.evaluate;
