// All the tests run in one process, so that the page is built and the browser started once.
import "./links";
import "./stepping";
import "./drawing";
import "./lecturing";
import "./sides";
import "./editing";
import "./practice";
import "./setting";
import "./sheets";
import "./asking";
import "./state";
import "./keeping";
import "./limits";
import "./hosting";
import "./access";
import "./browsers";
