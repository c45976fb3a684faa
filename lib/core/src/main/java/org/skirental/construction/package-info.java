/**
 * The hard instances of Cui and Dinitz, <i>Ski Rental with Distributional Predictions of Unknown
 * Quality</i>. Each refuses parameters at which it is not what the paper says.
 */
package org.skirental.construction;
